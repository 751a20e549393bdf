package kpc.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import kpc.testing.AwkwardNames;
import kpc.testing.Cli;
import kpc.testing.Needs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Uses the playground in Chromium. */
class BrowserTest {
  private static final String MODEL =
      "items: tent stove \"crème 😀\"\nmaximize value: 9 7 4\nkg: 4 3 2 <= 6\n";

  private static final String KIT =
      "Our kit\nThing;Value;Weight\nBig tent;1.200,50 €;5\nStove;310,00 €;3\nLamp;45,00 €;4\nTotal;1.555,50 €;12\n";

  private static Playground playground;
  private static Playwright playwright;
  private static Browser browser;

  private final List<String> faults = new ArrayList<>();
  private BrowserContext context;
  private Page page;

  @BeforeAll
  static void start() {
    Path chromium = Needs.program("chromium");
    playground = Playground.start(0, System.err);
    playwright = Playwright.create();
    PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(chromium)
                    // Chromium cannot start its sandbox as root.
                    .setChromiumSandbox(!System.getProperty("user.name").equals("root"))
                    .setArgs(List.of("--disable-background-networking")));
  }

  @AfterAll
  static void stop() {
    if (playwright != null) {
      playwright.close();
      playground.close();
    }
  }

  @BeforeEach
  void open() {
    visit(playground.address());
  }

  /** Opens an address as a new user would, with nothing in the browser's storage. */
  private void visit(String address) {
    if (context != null) {
      context.close();
    }
    context = browser.newContext();
    context.grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page = context.newPage();
    page.onPageError(faults::add);
    page.onRequest(
        request -> {
          if (request.url().startsWith("http") && !request.url().startsWith(playground.address())) {
            faults.add(request.url());
          }
        });
    page.navigate(address);
    settle();
  }

  @AfterEach
  void noScriptFailedAndNothingLeftTheMachine() {
    context.close();
    assertThat(faults).isEmpty();
  }

  private void settle() {
    page.waitForSelector("#view[aria-busy=false]");
  }

  private void click(String selector) {
    page.click(selector);
    settle();
  }

  private void write(String text) {
    page.click("#editor");
    page.keyboard().press("Control+a");
    page.keyboard().insertText(text);
    settle();
  }

  private Object text() {
    return page.evaluate("ace.edit('editor').getValue()");
  }

  @Test
  void anErrorIsMarkedAtItsLineUntilItIsMended() {
    assertThat(page.locator(".ace_keyword").first()).hasText("problem");
    write("maximize value: 9 7 4\n\nkg: 4 3x 2 <= 6");
    assertThat(page.locator("#status")).containsText("Line 3");
    assertThat(page.locator(".ace_gutter-cell.ace_error")).hasText("3");
    assertThat(page.locator(".mistake")).hasCount(1);
    assertThat(page.locator("#download")).isDisabled();
    page.click("#status button");
    page.keyboard().press("ArrowRight");
    page.keyboard().press("Delete");
    assertThat(page.locator("#status")).hasText("kp: 3 items, 1 knapsack row");
    assertThat(page.locator(".mistake")).hasCount(0);
  }

  @Test
  void theDiagramPicksTheTargetAndShowsTheRoute() {
    click("[data-kind=mkp]");
    assertThat(page.locator(".kind.source")).hasAttribute("data-kind", "mckp");
    assertThat(page.locator(".link.taken")).hasCount(2);
    assertThat(page.locator("#view h2"))
        .containsText(new String[] {"drop the lightest", "groups as rows"});
    click("[data-kind=kp].unreachable");
    assertThat(page.locator("#view")).containsText("cannot be transformed to kp");
  }

  @Test
  void solvingDrawsTheItemsAndTheRowsExactly() {
    page.selectOption("#examples", "paper/mckp");
    page.click("#solve");
    assertThat(page.locator(".objective")).hasText("160");
    assertThat(page.locator(".item.chosen b")).hasText(new String[] {"x1_3", "x2_2", "x3_3"});
    assertThat(page.locator(".use")).hasText("125 ≤ 130");
    assertThat(
            page.locator(".fill").boundingBox().width / page.locator(".track").boundingBox().width)
        .isCloseTo(125 / 130.0, within(0.01));
    write("maximize p: 9007199254740993 0.1; w: 1 1 <= 2");
    assertThat(page.locator(".objective")).hasCount(0);
    page.keyboard().press("Control+Enter");
    assertThat(page.locator(".objective")).hasText("9007199254740993.1");
    write("maximize p: 1 2; w: 1 1 >= 3");
    page.click("#solve");
    assertThat(page.locator(".badge")).hasText("Infeasible");
  }

  @Test
  void downloadsAndCopiesAreWhatTheCommandLineWrites() {
    String file = "examples/paper/mckp.kp";
    Download steps = page.waitForDownload(() -> page.click("#download"));
    assertThat(steps.suggestedFilename()).isEqualTo("steps.tex");
    assertThat(steps.path())
        .content(UTF_8)
        .isEqualTo(Cli.kpc("explain", file, "--to", "gubmkp", "--emit", "latex").ok());
    click("#tab-mps");
    Download mps = page.waitForDownload(() -> page.click("#download"));
    assertThat(mps.path())
        .content(UTF_8)
        .isEqualTo(Cli.kpc(file, "--to", "gubmkp", "--emit", "mps").ok());
    click("#tab-lp");
    page.click("#copy");
    assertThat(page.locator("#toast")).hasText("Copied.");
    assertThat(page.evaluate("navigator.clipboard.readText()"))
        .isEqualTo(Cli.kpc(file, "--to", "gubmkp").ok());
  }

  @Test
  void aLinkCarriesTheModelTheTargetAndTheTab() {
    write(MODEL);
    click("[data-kind=mmkp]");
    click("#tab-kp");
    page.click("#share");
    assertThat(page.locator("#toast")).containsText("Link copied");
    String link = (String) page.evaluate("navigator.clipboard.readText()");
    visit(link);
    assertThat(text()).isEqualTo(MODEL);
    assertThat(page.locator("#view pre")).containsText("problem mmkp");
    write(MODEL + "# mine");
    page.reload();
    settle();
    assertThat(text()).isEqualTo(MODEL + "# mine");
    visit(link.substring(0, link.length() - 8));
    assertThat(page.locator("#toast")).containsText("cut short");
  }

  @Test
  void aggregationOpensTheKindsWithOneRow() {
    write("maximize p: 3 4 5; w: 1 2 2 <= 3; v: 2 1 3 <= 4");
    click("[data-kind=kp]");
    assertThat(page.locator("#view")).containsText("--aggregate");
    assertThat(page.locator(".kind.unreachable")).hasCount(2);
    click("#aggregate");
    assertThat(page.locator(".kind.unreachable")).hasCount(0);
    assertThat(page.locator(".link.taken")).hasAttribute("data-rule", "aggregate rows");
    page.click("#share");
    visit(page.url());
    assertThat(page.locator("#view")).containsText("The multipliers.");
  }

  @Test
  void textOutlivesAReloadAnExampleAndAnotherTab() {
    write(MODEL);
    page.reload();
    settle();
    assertThat(text()).isEqualTo(MODEL);
    String draft = page.inputValue("#examples");
    Page first = page;
    page = context.newPage();
    page.navigate(playground.address());
    settle();
    write(MODEL + "# second tab");
    page.close();
    page = first;
    write(MODEL + "# first tab");
    String fork = page.inputValue("#examples");
    page.selectOption("#examples", "menu");
    assertThat((String) text()).contains("risotto");
    page.selectOption("#examples", draft);
    assertThat(text()).isEqualTo(MODEL + "# second tab");
    page.selectOption("#examples", fork);
    assertThat(text()).isEqualTo(MODEL + "# first tab");
    page.onDialog(Dialog::accept);
    click("#discard");
    assertThat(page.locator("optgroup[label='Your drafts'] option")).hasCount(1);
  }

  @Test
  void withoutStorageTheUserIsAskedBeforeTextIsReplaced() {
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }");
    write(MODEL);
    page.onDialog(Dialog::dismiss);
    page.selectOption("#examples", "menu");
    assertThat(text()).isEqualTo(MODEL);
  }

  @Test
  void worksByKeyboard() {
    tabTo(".ace_scroller");
    page.keyboard().press("Enter");
    page.keyboard().type("offset 5\n");
    page.keyboard().press("Escape");
    tabTo("[data-kind=mmkp]");
    page.keyboard().press("Enter");
    tabTo("#tab-steps");
    page.keyboard().press("ArrowRight");
    assertThat(page.locator("#view")).containsText("choice knapsack problem (mmkp)");
    assertThat(page.locator("#view munderover").first()).isVisible();
    page.keyboard().press("Control+Enter");
    assertThat(page.locator(".objective")).hasText("165");
  }

  private void tabTo(String selector) {
    for (int presses = 0;
        presses < 25 && page.locator(selector + ":focus").count() == 0;
        presses++) {
      page.keyboard().press("Tab");
    }
    assertThat(page.locator(selector)).isFocused();
  }

  @Test
  void namesStayTextInEveryViewAndInTheHtmlFile() {
    write(AwkwardNames.model());
    for (String view : List.of("steps", "mathematics", "solution")) {
      click(view.equals("solution") ? "#solve" : "#tab-" + view);
      // The mathematics is the target's, from which each group's lightest item has gone.
      for (String name :
          view.equals("mathematics") ? AwkwardNames.ALL.subList(0, 3) : AwkwardNames.ALL) {
        assertThat(page.locator("#view")).containsText(name);
      }
      assertThat(page.locator("main script, main img")).hasCount(0);
    }
    page.setContent(
        Cli.piped(AwkwardNames.model(), "explain", "-", "--to", "mkp", "--emit", "html").ok());
    assertThat(page.title()).startsWith("<script>");
    assertThat(page.locator("th").allTextContents()).containsAll(AwkwardNames.ALL);
    assertThat(page.locator("script, img")).hasCount(0);
  }

  private void drop(String name, byte[] content) {
    JSHandle files =
        page.evaluateHandle(
            """
            ([name, base64]) => {
              const files = new DataTransfer();
              files.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
              return files;
            }""",
            List.of(name, Base64.getEncoder().encodeToString(content)));
    page.dispatchEvent("#editor", "drop", Map.of("dataTransfer", files));
  }

  private void paste(String text) {
    page.evaluate("text => navigator.clipboard.writeText(text)", text);
    page.keyboard().press("Control+v");
  }

  @Test
  void aDroppedCsvIsSolvedAndSwept() {
    write(MODEL);
    String earlier = page.inputValue("#examples");
    drop("kit.csv", KIT.getBytes(UTF_8));
    assertThat(page.locator("#import")).containsText("'Total' is a total, and is left out");
    assertThat(page.locator("#status")).hasText("kp: 3 items, 1 knapsack row");
    page.click("#solve");
    assertThat(page.locator(".objective")).hasText("1200.5");
    assertThat(page.locator(".item.chosen b")).hasText("Big tent");

    page.selectOption("#asks", "sweep");
    assertThat(page.locator("#values")).hasValue("3..9:1");
    page.fill("#values", "3..12:3");
    page.click("#ask");
    assertThat(page.locator(".answers tbody td:nth-child(2)"))
        .hasText(new String[] {"310", "1200.5", "1510.5", "1555.5"});
    assertThat(page.locator(".answers svg")).containsText("The best Value for each budget");
    page.selectOption(".pick select", new SelectOption().setLabel("budget = 9"));
    assertThat(page.locator(".item.chosen b")).hasText(new String[] {"Big tent", "Stove"});
    page.setViewportSize(360, 740);
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);

    page.selectOption("#examples", earlier);
    assertThat(text()).isEqualTo(MODEL);
  }

  @Test
  void aWorkbookOffersItsOtherSheets() throws IOException {
    drop("shops.xlsx", Books.ofTwoShops());
    assertThat(page.locator("#import")).containsText("This is the sheet 'North'");
    assertThat((String) text()).contains("tent");
    page.click("#import >> text=South");
    assertThat(page.locator("#import")).containsText("This is the sheet 'South'");
    assertThat((String) text()).contains("canoe").doesNotContain("tent");
  }

  @Test
  void pastedCellsServeTheStatementsThatAreThereAndOtherTextStaysText() {
    write("table from \"kit.csv\"\nmaximize Value; Weight <= 3\n");
    paste("Thing\tValue\tWeight\nold map\t$1,200\t3\nrope\t$7\t1\n");
    assertThat(page.locator("#status")).hasText("kp: 2 items, 1 knapsack row");
    assertThat((String) text()).containsOnlyOnce("maximize").contains("\"old map\"   1200");
    page.keyboard().press("Control+z");
    assertThat((String) text()).startsWith("table from");
    for (String plain : List.of("maximize p: 1, 2\nw: 3, 4 <= 5", "# one, two\n# three, four")) {
      page.keyboard().press("Control+a");
      paste(plain);
      page.waitForCondition(() -> text().equals(plain));
    }
  }

  @Test
  void completesKeywordsColumnsAndItems() {
    write("table\nitem gain \"net load\"\n\"old map\" 1 2\nrope 3 4\nend\n");
    for (String start : List.of("maxi", "ga", "ne", "ol")) {
      page.keyboard().type(start);
      page.waitForCondition(() -> page.locator(".ace_autocomplete").isVisible());
      page.keyboard().press("Tab");
      page.keyboard().type(" ");
    }
    page.keyboard().type("ro");
    assertThat(page.locator(".ace_autocomplete")).containsText("rope");
    page.keyboard().press("Enter");
    assertThat((String) text()).endsWith("\nmaximize gain \"net load\" \"old map\" ro\n");
  }

  @Test
  void alternativesAreListedAndEachCanBeDrawn() {
    write(MODEL);
    click("#tab-solution");
    page.selectOption("#asks", "top");
    page.fill("#top", "3");
    page.click("#ask");
    assertThat(page.locator(".answers tbody td:nth-child(2)"))
        .hasText(new String[] {"13", "11", "9"});
    page.selectOption(".pick select", "1");
    assertThat(page.locator(".item.chosen b")).hasText(new String[] {"stove", "crème 😀"});
  }

  @Test
  void anAnswerShowsQuantitiesKnapsacksAndEachObjective() {
    write(
        """
        items: crate sack anvil
        value: 7 2 1; kg: 4 1 9
        take up to 3; knapsacks: van cart
        kg <= 8 where knapsack = van
        kg <= 3 where knapsack = cart
        maximize value then minimize kg
        """);
    assertThat(page.locator("#view h2")).containsText(new String[] {"quantities", "knapsacks"});
    assertThat(page.locator("#route")).containsText("As written → quantities");
    page.click("#solve");
    assertThat(page.locator(".objective")).hasText(new String[] {"20", "11"});
    assertThat(page.locator(".groups .label")).hasText(new String[] {"van", "cart", "left out"});
    assertThat(page.locator(".item b")).hasText(new String[] {"2 × crate", "3 × sack", "anvil"});

    page.selectOption("#asks", "frontier");
    page.click("#ask");
    assertThat(page.locator(".answers td:first-child")).hasCount(12);
    assertThat(page.locator(".answers svg")).containsText("kg (less is better)");
  }

  @Test
  void aConflictIsMarkedInTheEditorUntilTheTextChanges() {
    write(MODEL + "value <= 99\ntent requires stove\ntent = 1\n");
    page.click("#solve");
    assertThat(page.locator(".statement"))
        .containsText(
            new String[] {"Line 3: kg", "Line 5: tent requires stove", "Line 6: tent = 1"});
    assertThat(page.locator(".ace_gutter-cell.ace_warning")).hasText(new String[] {"3", "5", "6"});
    assertThat(page.locator(".conflicting")).hasCount(3);
    page.click(".statement >> nth=2");
    page.keyboard().type("# ");
    assertThat(page.locator(".conflicting")).hasCount(0);
  }

  @Test
  void fitsAPhoneAndFollowsTheDarkScheme() {
    String background = "getComputedStyle(document.body).backgroundColor";
    Object light = page.evaluate(background);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(page.evaluate(background)).isNotEqualTo(light);
    page.setViewportSize(360, 740);
    for (String view : List.of("steps", "mathematics", "lp", "mps", "kp", "solution")) {
      click("#tab-" + view);
      assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
    }
  }
}
