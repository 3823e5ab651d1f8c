package org.beamplan.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beamplan.app.answer.Show;
import org.beamplan.app.cli.Run;
import org.beamplan.app.server.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class PagesTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>{a|b}";

    @TempDir
    Path folder;

    private Browser browser;
    private Server server;

    @BeforeEach
    void open() throws IOException {
        browser = new Browser(folder);
        server = new Server(Bundled.example("horizon-fence"), 0);
    }

    @AfterEach
    void close() {
        if (browser != null) {
            browser.close();
            server.close();
        }
    }

    private void assertChartsAreDrawn(int count) {
        List<WebElement> figures = browser.driver.findElements(By.tagName("figure"));
        assertThat(figures).hasSize(count);
        assertThat(figures)
                .allSatisfy(figure -> assertThat(figure.findElements(By.cssSelector("svg path")))
                        .hasSizeGreaterThan(8));
    }

    private Path downloaded(String name) throws InterruptedException {
        Path file = folder.resolve(name);
        browser.waitUntil(name + " is downloaded", () -> file.toFile().length() > 0);
        return file;
    }

    @Test
    void aReportDrawsEveryChartKeepsNamesAsTextAndExports() throws IOException, InterruptedException {
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"),
                Files.readString(Path.of(Run.example("horizon-fence"))) + "sectors:\n  - name: \"" + HOSTILE + "\"\n");
        Path report = folder.resolve("r.html");
        Run.of("report", scenario.toString(), "--set", "name=" + HOSTILE, "--output", report.toString());
        browser.driver.get(report.toUri().toString());
        assertChartsAreDrawn(15);
        assertThat(browser.driver.getTitle()).isEqualTo(HOSTILE);
        assertThat(browser.driver.findElement(By.tagName("h1")).getText()).isEqualTo(HOSTILE);
        assertThat(browser.byId("range-budget").getText()).contains(HOSTILE);
        assertThat(browser.driver.findElements(By.tagName("img"))).isEmpty();

        browser.byId("map-uv-0").findElements(By.tagName("button")).forEach(WebElement::click);
        assertThat(downloaded("map-uv-0.svg")).content().contains("u (direction cosine)", "data:image/png");
        assertThat(Files.readAllBytes(downloaded("map-uv-0.png")))
                .startsWith(0x89, 'P', 'N', 'G')
                .hasSizeGreaterThan(20_000);
        browser.assertQuiet(report.toUri().toString());
    }

    @Test
    void thePapersPageDrawsItsTenFigures() {
        Run.of("paper", "--output", folder.toString());
        String page = folder.resolve("index.html").toUri().toString();
        browser.driver.get(page);
        assertChartsAreDrawn(10);
        assertThat(browser.byId("parts").getText()).contains("0.03852", "0.4790");
        browser.assertQuiet(page);
    }

    private void openLivePage() throws InterruptedException {
        browser.driver.get(server.address());
        browser.waitForText("ideal-load", "0.004771");
    }

    private static String load(String command, String range) {
        return Show.number(Run.json(command, Run.example("horizon-fence"), "--set", "require.range=" + range)
                .get("load")
                .asDouble());
    }

    @Test
    void aSliderMovedByKeyboardGivesTheLoadsOfSolveAndPlan() throws InterruptedException {
        openLivePage();
        browser.byId("pin").click();
        browser.byId("require.range-slider").sendKeys(Keys.ARROW_LEFT.toString().repeat(25));
        String range = browser.byId("require.range").getDomProperty("value") + " km";
        assertThat(range).isEqualTo("141 km");
        browser.waitForText("ideal-load", load("solve", range));
        browser.waitForText("real-load", load("plan", range));
        assertThat(browser.byId("comparison").getText()).contains("0.004771", load("solve", range));

        browser.byId("beams").click();
        assertThat(downloaded("beams.csv")).content().startsWith("sector,index,azimuth_deg");
        browser.byId("report").click();
        assertThat(downloaded("report.html")).content().contains("141 km");
        browser.assertQuiet(server.address());
    }

    @Test
    void aSlowPlanNeverReplacesANewerOne() throws InterruptedException {
        openLivePage();
        browser.waitForText("real-load", load("plan", "200km"));
        // Holds the next plan back, and notes every real load that the page shows.
        browser.driver.executeScript("""
                const send = window.fetch;
                window.shown = [];
                window.fetch = (route, options) => route !== '/page/plan' || window.release
                  ? send(route, options)
                  : new Promise((resolve) => { window.release = () => resolve(send(route, options)); });
                const output = document.getElementById('real-load');
                new MutationObserver(() => window.shown.push(output.textContent)).observe(output, { childList: true });
                """);
        browser.type("require.range", "100");
        browser.waitUntil(
                "a plan is held", () -> Boolean.TRUE.equals(browser.driver.executeScript("return !!window.release")));
        browser.type("require.range", "150");
        browser.waitForText("ideal-load", load("solve", "150km"));
        browser.driver.executeScript("window.release()");
        browser.waitForText("real-load", load("plan", "150km"));
        assertThat(browser.driver.executeScript("return window.shown.join()")).isEqualTo(load("plan", "150km"));
    }

    @Test
    void aBadValueIsExplainedBesideItsField() throws InterruptedException {
        openLivePage();
        browser.type("require.cumulative_pd", "90");
        browser.waitForText("require.cumulative_pd-error", "For a percentage, write 90 %");
        assertThat(browser.byId("ideal-load").getText()).isEqualTo("-");
        browser.type("require.cumulative_pd", "90 %");
        browser.waitForText("ideal-load", "0.004771");
        assertThat(browser.byId("require.cumulative_pd-error").getText()).isEmpty();
        browser.assertQuiet(server.address());
    }

    @Test
    void anUploadedHorizonIsKeptInTheSavedScenario() throws IOException, InterruptedException {
        openLivePage();
        browser.driver.findElement(By.xpath("//summary[.='Site']")).click();
        String header = "azimuth [deg],elevation [deg]\n";
        browser.byId("site.horizon-file")
                .sendKeys(Files.writeString(folder.resolve("bad.csv"), header + "0,1\n0,2\n")
                        .toString());
        browser.waitForText("site.horizon-error", "two elevations at one azimuth");
        browser.byId("site.horizon-file")
                .sendKeys(Files.writeString(folder.resolve("h.csv"), header + "-10,0\n10,0.5\n")
                        .toString());
        browser.waitUntil(
                "the points are kept",
                () -> "2 points".equals(browser.byId("site.horizon").getDomProperty("value")));
        browser.byId("save").click();
        assertThat(downloaded("scenario.yaml")).content().contains("- {azimuth: 10 deg, elevation: 0.5 deg}");
        browser.assertQuiet(server.address());
    }

    @Test
    void aScenarioWithSectorsSurvivesSaveAndOpen() throws InterruptedException {
        openLivePage();
        browser.byId("example")
                .findElement(By.cssSelector("[value=three-sectors]"))
                .click();
        browser.type("name", HOSTILE);
        browser.byId("save").click();
        Path saved = downloaded("scenario.yaml");
        assertThat(Run.json("solve", saved.toString()))
                .isEqualTo(Run.json("solve", Run.example("three-sectors"), "--set", "name=" + HOSTILE));

        openLivePage();
        browser.byId("file").sendKeys(saved.toString());
        browser.waitForText("results", "utility of 0.6766");
        assertThat(browser.byId("name").getDomProperty("value")).isEqualTo(HOSTILE);
        browser.assertQuiet(server.address());
    }
}
