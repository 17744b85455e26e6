package org.sairod.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sairod.analysis.Study;
import org.sairod.analysis.data.Evidence;
import org.sairod.analysis.data.Gaps;
import org.sairod.analysis.data.Timeline;
import org.sairod.io.format.StudyJson;
import org.sairod.io.typed.DateText;
import org.sairod.model.BadInputException;
import org.sairod.model.Scenario;
import org.sairod.model.StepDates;
import org.sairod.model.seen.Beginning;
import org.sairod.model.seen.Count;
import org.sairod.model.seen.Observation;

class TableReadingTest {
  private static final String CLEAN =
      "date,cases,deaths\n2020-03-11,1,0\n2020-03-12,,0\n2020-03-13,3,1\n";
  private static final TableReading.Answers NONE =
      new TableReading.Answers(Optional.empty(), Optional.empty(), 1, List.of());
  private static final Scenario DAILY = Scenario.builder().stepName("day").build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date;New cases;Deaths\r\n11.03.2020;1,0;0\r\n12.03.2020;n/a;0\r\n13.03.2020;3;1\r\n",
        "Outbreak log, Rose House\n\nDate\tCases\tTotal cases\tDeaths\tNotes\n13/3/20\t3\t4\t1\t\"two, in wing B\"\n\n12/3/20\t\t1\t0\n11/3/20\t1\t1\t0\nTotal\t4\t\t1\n",
        "sep=;\n;Day;Date;Onsets;Died\n;Wed;11-Mar-2020;1;0\n;Thu;12-Mar-2020;-;0\n;Fri;13-Mar-2020;3;1\n;;;4;1\nSource: the ward book",
        "\uFEFF\"date\" | \"cases (n)\" | deaths\n43901 | 1 | 0\n43902 |  | 0\n43903 | 3 | 1",
        "When,cases,deaths\n3/11/2020 00:00,1,0\n3/12/2020 00:00,?,0\n3/13/2020 00:00,3,1",
        "date,cases,deaths\n\"March 11, 2020\",1,0\nThu 12th March 2020,NA,0\n20200313,3,1"
      })
  void aTableAsPeopleKeepItReadsAsACleanOneInAnyEncoding(String text) {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
      assertThat(read(Sheets.of(text.getBytes(charset)), NONE).table())
          .isEqualTo(read(CLEAN).table());
    }
    assertThat(read(CLEAN).table().rows().get(1).counts()).isEqualTo(Map.of(Count.DEATHS, 0));
  }

  @Test
  void soDoesAWorkbook() throws IOException {
    assertThat(read(Sheets.of(workbook()), NONE).table()).isEqualTo(read(CLEAN).table());
  }

  @Test
  void itAsksWhereDayAndMonthCannotBeToldApart() {
    String text = "date,cases\n5/3/20,1\n6/3/20,2";

    assertThatThrownBy(() -> read(text))
        .hasMessageContainingAll("--dates", "5 Mar 2020 or 3 May 2020");
    assertThat(
            read(
                    Sheets.of(text),
                    new TableReading.Answers(
                        Optional.of(DateText.Order.DMY), Optional.empty(), 1, List.of()))
                .table())
        .isEqualTo(read("date,cases\n05.03.2020,1\n06.03.2020,2").table());
  }

  @Test
  void aLineListIsCountedUntilTodayAndKeepsNoNames() {
    String list =
        "Name,Age,Onset date,Date of death\nResident B,91,2020-03-13,\nResident A,84,2020-03-11,2020-03-13\nResident C,77,2020-03-13,\nResident D,80,,";
    TableReading reading =
        read(
            Sheets.of(list),
            new TableReading.Answers(
                Optional.empty(), Optional.of(LocalDate.of(2020, 3, 14)), 1, List.of()));

    assertThat(reading.table())
        .isEqualTo(
            read("date,cases,deaths\n2020-03-11,1,0\n2020-03-12,0,0\n2020-03-13,2,1\n2020-03-14,0,0")
                .table());
    assertThat(read(list).notices()).anyMatch(notice -> notice.contains("today's date"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,cases/2020-03-11,1/2020-03-12,two | row 3, column \"cases\"",
        "date,cases/2020-03-11,1/2020-02-31,2/2020-03-13,1 | row 3, column \"date\"",
        "date,cases/2020-03-11,1/2020-03-11,2 | two rows",
        "step,cases/1,-1 | out of range",
        "step,cases/1,1.5 | not a whole number",
        "date,Fevers/2020-03-11,1 | --column cases=NAME",
        "a,b,c/x,y,z | no column of dates"
      })
  void whatCannotBeReadIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void skippedStepsAreNeverGuessed() {
    Evidence skipping =
        Evidence.NONE.withTable(read("step,cases,ill\n1,1,1\n2,0,1\n4,2,2").table());
    Function<Gaps, List<Map<Count, Integer>>> laid =
        gaps ->
            Timeline.of(skipping.withGaps(Optional.of(gaps)), DAILY).latest().rows().stream()
                .map(Observation::counts)
                .toList();

    assertThatThrownBy(() -> Timeline.of(skipping, DAILY))
        .hasMessageContainingAll("--gaps", "from step 2 to step 4");
    assertThat(laid.apply(Gaps.TOTAL)).hasSize(3);
    assertThat(laid.apply(Gaps.ZERO).get(2)).isEqualTo(Map.of(Count.CASES, 0));
    assertThat(laid.apply(Gaps.UNKNOWN).get(2)).isEmpty();
    Timeline weekly =
        Timeline.of(
            Evidence.NONE
                .withTable(read("date,cases\n2020-03-08,1\n2020-03-15,4").table())
                .withBeginning(Optional.of(Beginning.INITIAL)),
            DAILY);
    assertThat(weekly.latest().rows()).map(Observation::step).containsExactly(7, 14);
    assertThat(weekly.dates()).map(StepDates::start).contains(LocalDate.of(2020, 3, 1));
    assertThat(weekly.notices())
        .containsExactly("The rows are 7 days apart, and are read as totals.");
  }

  @Test
  void aTableBeyondTheLimitsIsRefused() {
    assertThatThrownBy(() -> Sheets.of(new byte[Sheets.MOST_BYTES + 1]))
        .hasMessageContaining("8 MB");
    assertThatThrownBy(() -> Sheets.of("step,cases\n" + "1,1\n".repeat(30_000)))
        .hasMessageContaining("20,000 rows");
    assertThatThrownBy(() -> read("name,onset\nx,1900-01-01\ny,2020-01-01"))
        .hasMessageContaining("20,000 days");
  }

  @Test
  void damagedInputIsReadOrRefusedButNeverCrashes() throws IOException {
    Random random = new Random(13);
    List<byte[]> sound =
        List.of(
            CLEAN.getBytes(StandardCharsets.UTF_8),
            workbook(),
            "outbreak;weight;step;cases\nA;2;1;1\n;;2;0\nB;1;1;1".getBytes(StandardCharsets.UTF_16),
            "name,onset,died\nx,5/3/20,\ny,14/3/20,15/3/20".getBytes(StandardCharsets.UTF_8));
    byte[] likely = ",;\t\n\"/-.0129 e:".getBytes(StandardCharsets.UTF_8);
    int accepted = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] bytes = sound.get(round % sound.size()).clone();
      for (int slips = random.nextInt(4); slips >= 0; slips--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(5) == 0
                ? (byte) random.nextInt()
                : likely[random.nextInt(likely.length)];
      }
      try {
        Study study =
            Study.of(DAILY)
                .withData(
                    Evidence.NONE.withTable(
                        read(
                                Sheets.of(
                                    Arrays.copyOf(
                                        bytes,
                                        bytes.length - random.nextInt(2) * random.nextInt(9))),
                                NONE)
                            .table()));
        assertThat(StudyJson.read(StudyJson.write(study))).isEqualTo(study);
        Timeline.of(study.data(), DAILY);
        accepted++;
      } catch (BadInputException refusal) {
        assertThat(refusal.faults())
            .allMatch(fault -> !fault.problem().isBlank() && !fault.mend().isBlank());
      }
    }
    assertThat(accepted).isBetween(100, 2900);
  }

  private static TableReading read(String text) {
    return read(Sheets.of(text), NONE);
  }

  private static TableReading read(Sheet sheet, TableReading.Answers answers) {
    return TableReading.of(sheet, Header.find(sheet), answers);
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("About").value(0, 0, "Kept by the ward");
      Worksheet sheet = book.newWorksheet("Counts");
      sheet.value(0, 1, "March");
      IntStream.range(0, 3)
          .forEach(at -> sheet.value(2, at + 1, List.of("Date", "Cases", "Deaths").get(at)));
      for (int day = 0; day < 3; day++) {
        sheet.value(3 + day, 1, LocalDate.of(2020, 3, 11 + day));
        sheet.style(3 + day, 1).format("dd/mm/yyyy").set();
        sheet.value(3 + day, 2, day == 1 ? null : day + 1);
        sheet.value(3 + day, 3, day / 2);
      }
    }
    return bytes.toByteArray();
  }
}
