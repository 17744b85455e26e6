package org.sairod.cli.check;

import java.util.Optional;
import org.sairod.analysis.logic.AllStates;
import org.sairod.analysis.logic.Answer;
import org.sairod.analysis.logic.Witness;

/** All that {@code sairod check} found out about one question. */
record Checked(
    String label, Answer answer, Optional<Witness> witness, Optional<AllStates> everyStart) {}
