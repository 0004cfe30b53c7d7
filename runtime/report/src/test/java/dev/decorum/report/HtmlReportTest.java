package dev.decorum.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.facts.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class HtmlReportTest {
  private static Browser browser;
  private Project project;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
    browser.close();
  }

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  @AfterEach
  void thePageHasNoErrorsAndAsksForNothing() {
    assertThat(browser.complaints()).isEmpty();
  }

  /** Two findings that lead to one call of malloc, and one of another rule. */
  private Project mixer() throws IOException {
    project.write("dsp/mixer.c", "void render() {\n  log();\n}\nvoid mix() { /* é🎵 */ log(); }\n");
    project.write("util/log.c", "void log() {\n  malloc(1);\n}\n");
    ChainGraph<String> chains = new ChainGraph<>();
    chains.step("log", project.note("util/log.c", 2, "'log' calls 'malloc'"));
    chains.step("malloc", project.note("/no/stdlib.h", 9, "'malloc' allocates"));
    chains.next("log", "malloc");
    chains.inLibrary("malloc");
    Stream.of("log", "malloc").forEach(name -> chains.function(name, name));
    Chain chain = chains.from("log").orElseThrow();
    project.warn(project.at("dsp/mixer.c", 2, 3), "render", "'render' calls 'log'", chain);
    project.warn(project.at("dsp/mixer.c", 4, 23), "mix", "'mix' calls 'log'", chain);
    project.report.finding(
        new Finding.Builder("style", Severity.NOTE, project.at("app/a.c", 1, 1), "untidy").build());
    return project;
  }

  @Test
  void opensOnTheRankedRootCausesWithTheirCallGraph() throws IOException {
    browser.open(mixer());

    assertThat(browser.texts(".row .weight")).containsExactly("2", "1");
    assertThat(browser.texts("h2")).containsExactly("'log' calls 'malloc'");
    assertThat(browser.find(".line.focus mark").getText()).isEqualTo("malloc");
    assertThat(browser.texts(".node strong")).containsExactly("render", "mix", "log");
    assertThat(browser.texts(".node.cause strong")).containsExactly("log");
    assertThat(browser.texts(".graph path")).hasSize(2);

    browser.find(".node").click();
    assertThat(browser.texts(".node strong")).containsExactly("render", "log", "malloc");
  }

  @Test
  void worksByKeyboardAlone() throws IOException {
    browser.open(mixer());

    browser.press(Keys.ENTER, Keys.ARROW_DOWN);
    assertThat(browser.texts("h2")).containsExactly("'mix' calls 'log'");
    assertThat(browser.texts("mark")).containsExactly("log", "malloc");

    browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
    assertThat(browser.driver.switchTo().activeElement().getText()).contains("root cause");

    browser.press(Keys.ESCAPE, "/", "untidy", Keys.ENTER, "1");
    assertThat(browser.texts("#status")).containsExactly("1 of 2 root causes, most findings first");

    browser.driver.navigate().back();
    assertThat(browser.texts("#status")).containsExactly("1 of 3 findings, by file and line");
  }

  @Test
  void theAddressLeadsBackToAFinding() throws IOException {
    browser.open(mixer());
    browser.press("2", Keys.END);

    browser.driver.navigate().refresh();

    assertThat(browser.texts("h2")).containsExactly("'mix' calls 'log'");
  }

  @Test
  void filtersByRuleFolderAndText() throws IOException {
    browser.open(mixer());
    browser.find("#view-findings").click();

    browser.find("#rule [value=style]").click();
    assertThat(browser.texts(".row .title")).containsExactly("untidy");

    browser.find("#reset").click();
    browser.find("#folder [value='dsp/']").click();
    assertThat(browser.texts(".row .title")).hasSize(2);

    browser.find("#text").sendKeys("MALLOC render");
    assertThat(browser.texts(".row .title")).containsExactly("'render' calls 'log'");

    browser.find("#text").sendKeys("x");
    assertThat(browser.texts("#detail")).containsExactly("Nothing matches the filters.");
  }

  @Test
  void marksWhatIsNewSinceTheBaseline() throws IOException {
    mixer().since(project).warn(project.at("dsp/mixer.c", 3, 1), "render", "added");
    browser.open(project);
    browser.press("2");

    assertThat(browser.texts(".row")).hasSize(4);
    assertThat(browser.texts(".row:has(.new) .title")).containsExactly("added");

    browser.find("#new-only").click();
    assertThat(browser.texts(".row .title")).containsExactly("added");
  }

  @Test
  void shadesRegionsWithOrWithoutAFinding() throws IOException {
    project.write("a.c", "one\ntwo\nthree\nfour\n");
    project.report.shade(new Shade("optnone", project.at("a.c", 1, 1).file(), 2, 3));
    browser.open(project);

    assertThat(browser.texts(".line.shaded code")).containsExactly("two", "three");
    assertThat(browser.texts(".shade-label")).containsExactly("optnone");
    assertThat(browser.find(".line.shaded").getCssValue("background-color"))
        .isNotEqualTo(browser.find(".line").getCssValue("background-color"));
  }

  @Test
  void followsTheSystemsThemeUntilToldOtherwise() throws IOException {
    browser.preferTheme("dark");
    browser.open(project);
    assertThat(browser.texts("#detail")).containsExactly("No findings.");
    assertThat(browser.find("main").getCssValue("background-color")).contains("24, 28, 38");

    browser.press("t");
    assertThat(browser.find("main").getCssValue("background-color")).contains("255, 255, 255");
  }

  @Test
  void textStaysText() throws IOException {
    String markup = "<!--<script></script><img src=x><b>&amp;{{data}}\"'\u202E";
    String shown = markup.replace("\u202E", "<U+202E>");
    project.write(markup, markup);
    Position at = project.at(markup, 1, 1);
    Trail trail = new Trail(List.of(), Project.chain(new Note(at, markup)));
    project.report.finding(new Finding(markup, Severity.ERROR, at, markup, markup, markup, trail));
    project.report.shade(new Shade(markup, at.file(), 1, 1));
    project.report.summary(1, markup);
    browser.open(project);

    for (String view : List.of("1", "2", "3")) {
      browser.press(view);
      assertThat(browser.texts("img, b")).isEmpty();
      assertThat(browser.texts(".line code")).containsOnly(shown);
      assertThat(browser.texts("header, nav, main, footer")).noneMatch(t -> t.contains("\u202E"));
    }
  }

  @Test
  void twentyThousandFindingsMakeOnlyAFewElements() throws IOException {
    Chain chain = Project.chain(project.note("log.c", 1, "the cause"));
    for (int i = 0; i < 20_000; i++) {
      project.warn(
          project.at("d" + i % 50 + "/a.c", i + 1, 1), "f" + i, "number " + i + ".", chain);
    }
    browser.open(project);
    assertThat(browser.texts("main *").size()).isLessThan(500);

    browser.press("2", Keys.END);
    assertThat(browser.texts("h2")).containsExactly("number 19959.");
    assertThat(browser.texts("main *").size()).isLessThan(500);

    browser.press("/", "12345.");
    assertThat(browser.texts(".row .title")).containsExactly("number 12345.");
  }
}
