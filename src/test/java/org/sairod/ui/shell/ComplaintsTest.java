package org.sairod.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sairod.analysis.Study;
import org.sairod.analysis.View;
import org.sairod.ui.WindowTest;
import org.sairod.ui.controls.NumberField;

/** A complaint goes once its cause has, also when the field is back at the value in force. */
class ComplaintsTest extends WindowTest {
  private static Study on(View.Page page) {
    return Study.of(SMALL).withView(View.DEFAULT.withPage(page));
  }

  @Test
  void aSweepsValues() {
    open(on(View.Page.SWEEP));
    enter("#sweep-first-values", "1:5");
    enter("#sweep-first-values", "x");
    assertThat(textOf("#sweep-complaint")).contains("x");
    enter("#sweep-first-values", "1:5");
    assertThat(textOf("#sweep-complaint")).isEmpty();

    enter("#sweep-first-values", "x");
    type(KeyCode.ESCAPE);
    assertThat(textOf("#sweep-complaint")).isEmpty();
    assertThat(textOf("#sweep-first-values")).isEqualTo("1:5");
  }

  @ParameterizedTest
  @EnumSource(names = {"ENTER", "ESCAPE"})
  void aNumberThatWasPutBackWhenItsFieldWasLeft(KeyCode key) {
    open(on(View.Page.POLICY));
    NumberField cap = onFx(() -> lookup("#policy-cap").query());
    enter("#policy-cap", "x");
    Optional<String> onReturning =
        onFx(
            () -> {
              lookup("#policy-find").query().requestFocus();
              cap.requestFocus();
              return cap.complaint();
            });
    assertThat(onReturning).isPresent();

    type(key);

    assertThat(onFx(cap::complaint)).isEmpty();
  }

  @Test
  void aFormula() {
    open(on(View.Page.QUESTIONS));
    String good = textOf("#formula");
    enter("#formula", "x");
    assertThat(onFx(() -> isInView(lookup("#syntax-error").query()))).isTrue();
    enter("#formula", good);
    assertThat(onFx(() -> isInView(lookup("#syntax-error").query()))).isFalse();
  }
}
