package org.sairod.io.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvTest {
  @Test
  void numbersKeepTheirDigitsAndSigns() {
    List<Object> row = Arrays.asList(-1.5, 3.0, 3.2e-5, 0.1 + 0.2, 7, Double.NaN, null);
    assertThat(Csv.text(List.of("x"), List.of(row)))
        .isEqualTo("x\n-1.5,3,3.2e-5,0.30000000000000004,7,,\n");
  }

  @Test
  void textNeverActsAsAFormula() {
    assertThat(Csv.text(List.of("=A1"), List.of(List.of("+1", "-x", "@y", " =z", "a=b"))))
        .isEqualTo("'=A1\n'+1,'-x,'@y,' =z,a=b\n");
  }

  @Test
  void separatorsInTextAreQuoted() {
    List<String> header = List.of("a,b", "say \"hi\"", "c\td");
    assertThat(Csv.text(header, List.of())).isEqualTo("\"a,b\",\"say \"\"hi\"\"\",c\td\n");
    assertThat(Csv.tabbed(header, List.of())).isEqualTo("a,b\t\"say \"\"hi\"\"\"\t\"c\td\"\n");
  }

  @Test
  void aSavedFileTellsSpreadsheetsItsEncoding(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.csv");
    Csv.save(file, List.of("Città", "東京"), List.of(List.of(1, 2)));
    assertThat(Files.readString(file)).isEqualTo("\uFEFFCittà,東京\n1,2\n");
  }
}
