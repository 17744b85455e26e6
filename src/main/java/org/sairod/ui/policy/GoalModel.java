package org.sairod.ui.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sairod.analysis.PolicyGoal;
import org.sairod.analysis.PolicyGoal.Span;
import org.sairod.analysis.Question;
import org.sairod.analysis.logic.PlainQuestion;
import org.sairod.analysis.logic.Reachability;
import org.sairod.analysis.policy.PolicyReport;
import org.sairod.model.Scenario;
import org.sairod.ui.session.Session;

/** The study's goal, and the edits to it. */
final class GoalModel {
  private static final double FIRST_CAP = 0.05;
  private static final int FIRST_TESTS = 2;
  private static final double FIRST_TEST_PRICE = 0.1;

  /** On offer even where no question has been saved. */
  private static final String BEDS_FULL = "P=? [ F O=C ]";

  /** What a cap can be on: a question, or else the risk of deaths. */
  record Risk(Optional<String> question, String name) {}

  private final Session session;

  GoalModel(Session session) {
    this.session = session;
  }

  /** The saved goal, or a first suggestion until the user has made one. */
  PolicyGoal goal() {
    int most = (int) Math.max(2, Math.ceil(scenario().meetings().max()));
    return session
        .study()
        .get()
        .goal()
        .orElseGet(
            () ->
                new PolicyGoal(
                    FIRST_CAP, new Span(1, most), Optional.empty(), 0, Optional.empty()));
  }

  /** The risk of deaths, and then the questions of reachability. */
  List<Risk> risks() {
    Stream<Optional<String>> usable =
        Stream.concat(
                session.study().get().questions().stream().map(Question::property),
                Stream.of(BEDS_FULL))
            .filter(formula -> Reachability.ifAny(formula, scenario()).isPresent())
            .map(Optional::of);
    return Stream.of(Stream.of(Optional.<String>empty()), usable, Stream.of(goal().question()))
        .flatMap(part -> part)
        .distinct()
        .map(this::named)
        .toList();
  }

  Risk risk() {
    return named(goal().question());
  }

  void setRisk(Risk risk) {
    PolicyGoal old = goal();
    save(
        new PolicyGoal(
            old.maxRisk(), old.meetings(), old.tests(), old.testPrice(), risk.question()));
  }

  void setCap(double cap) {
    PolicyGoal old = goal();
    save(new PolicyGoal(cap, old.meetings(), old.tests(), old.testPrice(), old.question()));
  }

  void setMeetings(Span meetings) {
    PolicyGoal old = goal();
    save(new PolicyGoal(old.maxRisk(), meetings, old.tests(), old.testPrice(), old.question()));
  }

  void chooseTests(boolean choose) {
    int most = (int) Math.max(FIRST_TESTS, scenario().tests().max());
    setTests(
        choose ? Optional.of(new Span(0, most)) : Optional.empty(), choose ? FIRST_TEST_PRICE : 0);
  }

  void setTests(Optional<Span> tests, double price) {
    PolicyGoal old = goal();
    save(new PolicyGoal(old.maxRisk(), old.meetings(), tests, price, old.question()));
  }

  void save(PolicyGoal goal) {
    session.edit("change policy goal", study -> study.withGoal(Optional.of(goal)));
  }

  private Risk named(Optional<String> question) {
    String name =
        session.study().get().questions().stream()
            .filter(saved -> question.equals(Optional.of(saved.property())))
            .map(saved -> PlainQuestion.titleOf(saved, scenario()))
            .findFirst()
            .orElseGet(() -> PolicyReport.riskName(question, scenario()));
    return new Risk(question, name);
  }

  private Scenario scenario() {
    return session.scenario().getValue();
  }
}
