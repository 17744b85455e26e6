package org.sairod.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.sairod.analysis.Study;

/** The studies that undo and redo lead to. */
final class History {
  static final int DEPTH = 1000;

  /** An edit's name, and the study on its far side. */
  private record Entry(String name, Study study) {}

  private final Deque<Entry> past = new ArrayDeque<>();
  private final Deque<Entry> future = new ArrayDeque<>();
  private boolean lastIsOpen;

  /**
   * Notes an edit.
   *
   * @param joins whether it forms one step with the joining edits of that name next to it
   */
  void record(String name, Study before, Study after, boolean joins) {
    future.clear();
    boolean continues = joins && lastIsOpen && past.element().name().equals(name);
    lastIsOpen = joins;
    if (!continues) {
      past.push(new Entry(name, before));
      if (past.size() > DEPTH) {
        past.removeLast();
      }
    } else if (past.element().study().withView(after.view()).equals(after)) {
      // A drag that is back where it began leaves nothing to undo.
      past.pop();
      lastIsOpen = false;
    }
  }

  /** Makes the next edit a step of its own. */
  void closeStep() {
    lastIsOpen = false;
  }

  Study undo(Study current) {
    return move(past, future, current);
  }

  Study redo(Study current) {
    return move(future, past, current);
  }

  Optional<String> undoName() {
    return Optional.ofNullable(past.peek()).map(Entry::name);
  }

  Optional<String> redoName() {
    return Optional.ofNullable(future.peek()).map(Entry::name);
  }

  void clear() {
    past.clear();
    future.clear();
    closeStep();
  }

  private Study move(Deque<Entry> from, Deque<Entry> to, Study current) {
    closeStep();
    Entry entry = from.poll();
    if (entry == null) {
      return current;
    }
    to.push(new Entry(entry.name(), current));
    return entry.study();
  }
}
