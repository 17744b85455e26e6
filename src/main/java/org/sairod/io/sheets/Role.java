package org.sairod.io.sheets;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sairod.io.typed.Spelling;
import org.sairod.model.seen.Count;

/** What a column of a table holds, and the headings by which it is recognised. */
public enum Role {
  TIME(
      "date",
      "Date or step",
      "(report(ed|ing)? )?date( reported)?|step|days?|week( ending)?|time|datum|fecha|day (no|number)|.*onset date|date (of )?(symptom )?onset.*|(symptom )?onset( of symptoms)?"),
  CASES(
      Count.CASES,
      "(number of |no of |daily |weekly )?(new |symptomatic |confirmed )*(cases|onsets)( n| count| per (day|week)| today| reported)?|incidence|new(ly)? (ill|sick)|fell ill"),
  POSITIVES(
      Count.POSITIVES,
      "(new )?positives?( tests?)?|tested positive|(date of )?positive test( date)?"),
  ADMISSIONS(
      Count.ADMISSIONS,
      "(new )?(hospital )?admissions|admitted|hospitali[sz]ations|admission date|date (of admission|admitted)"),
  DEATHS(Count.DEATHS, "(new )?deaths|died|death date|date of death"),
  ILL(Count.ILL, "(currently )?(ill|sick)( now)?|active cases"),
  HOSPITAL(Count.HOSPITAL, "(currently )?(in )?hospital|inpatients"),
  QUARANTINED(Count.QUARANTINED, "(currently )?(quarantined|in quarantine)"),
  OUTBREAK("outbreak", "Outbreak", "(outbreak|household)( id| no| name| number)?"),
  GROUP("group", "Group", "group( name)?"),
  WEIGHT("weight", "Weight", "weight|frequency|times seen");

  private final String key;
  private final String label;
  private final Pattern headings;

  Role(Count count, String headings) {
    this(count.key(), count.label(), headings);
  }

  Role(String key, String label, String headings) {
    this.key = key;
    this.label = label;
    this.headings = Pattern.compile(headings);
  }

  /** "step" is another name for the date's column. */
  public static Optional<Role> named(String key) {
    String folded = Spelling.fold(key);
    return Stream.of(values())
        .filter(each -> each.key.equals(folded.equals("step") ? TIME.key : folded))
        .findFirst();
  }

  static Optional<Role> ofHeading(String heading) {
    String words = words(heading);
    return Stream.of(values()).filter(each -> each.headings.matcher(words).matches()).findFirst();
  }

  /**
   * In lower case, without marks or a remark in brackets. A heading that says it is a running total
   * keeps that.
   */
  static String words(String heading) {
    String folded = Spelling.fold(Spelling.shorten(heading));
    return (folded.matches(".*(cumul|total|so far|to date).*")
            ? folded
            : folded.replaceAll("\\(.*?\\)|\\[.*?]", " "))
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip();
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  Optional<Count> count() {
    return Stream.of(Count.values()).filter(each -> each.key().equals(key)).findFirst();
  }
}
