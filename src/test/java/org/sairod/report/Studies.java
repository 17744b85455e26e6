package org.sairod.report;

import org.sairod.analysis.Study;
import org.sairod.io.format.StudyJson;

/** A study that is quick to solve, and has one of everything that can be saved. */
public final class Studies {
  private Studies() {}

  public static Study withEverything() {
    return StudyJson.read(
        """
        {"format": 1, "name": "<b>Ward</b> & \\"病院\\"", "notes": "</p><script>alert(1)</script>",
         "population": 6, "beds": 1, "initial": [{"A": 1}], "meetings": 3, "steps": 6,
         "probabilities": {"omega": 0.5, "beta": 0.45, "delta": 0.25, "mu": 0.4, "psi": 0.35,
                           "alpha": 0.25, "sigma": 0.1, "xi": 0.65},
         "comparisons": [{"name": "<i>Fewer</i>", "meetings": 1},
                         {"name": "Unseen", "beds": 0, "visible": false}],
         "sweep": {"vary": [{"parameter": "meetings", "values": [1, 2, 3]},
                            {"parameter": "beds", "values": [0, 1]}]},
         "tornado": {"metric": "risk", "change": 0.2},
         "questions": ["P=? [ F D>=2 ]", "P=? [ F <x ]"],
         "policyGoal": {"maxRisk": 0.04, "meetings": {"from": 1, "to": 3}}}
        """);
  }
}
