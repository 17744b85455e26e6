package org.sairod.analysis.logic;

import java.util.List;
import java.util.stream.IntStream;
import org.sairod.analysis.Study;
import org.sairod.engine.Monitor;

/** Answers all of a study's saved questions. */
public final class Replies {
  private Replies() {}

  public static List<Reply> to(Study study, Monitor monitor) {
    int count = study.questions().size();
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                Reply.to(
                    study.questions().get(index),
                    study.scenario(),
                    study.options(),
                    monitor.part((double) index / count, (index + 1.0) / count)))
        .toList();
  }
}
