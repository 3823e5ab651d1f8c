package org.beamplan.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium, found on the PATH. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    final ChromeDriver driver;

    /** Skips the test, and says so, if there is no browser and none is required. */
    Browser(Path downloads) {
        Optional<File> chromium =
                onPath("chromium").or(() -> onPath("chromium-browser")).or(() -> onPath("google-chrome"));
        Optional<File> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            assertThat(Boolean.getBoolean("beamplan.requireBrowser"))
                    .as("Chromium is required, but missing")
                    .isFalse();
            System.err.println("The browser tests are skipped: chromium and chromedriver are not both on the PATH.");
            Assumptions.abort("no Chromium");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments(
                        "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage")
                .addArguments("--window-size=1366,900")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability("goog:loggingPrefs", logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }

    WebElement byId(String id) {
        return driver.findElement(By.id(id));
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** The value of an expression in the page. */
    JsonNode read(String expression) {
        return JsonMapper.shared().readTree((String) driver.executeScript("return JSON.stringify(" + expression + ")"));
    }

    void type(String id, String text) {
        byId(id).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** The limit only ends a test that would hang. */
    void waitUntil(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE.toNanos() && !condition.getAsBoolean()) {
            Thread.sleep(50);
        }
        assertThat(condition.getAsBoolean()).as(what).isTrue();
    }

    void waitForText(String id, String text) throws InterruptedException {
        waitUntil(id + " shows " + text, () -> byId(id).getText().contains(text));
    }

    /** Since the last call: nothing on the console, and no request but to this address. */
    void assertQuiet(String own) {
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        List<String> requested = driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(entry -> JsonMapper.shared().readTree(entry.getMessage()).get("message"))
                .filter(event -> event.get("method").asString().equals("Network.requestWillBeSent"))
                .filter(event -> event.at("/params/documentURL").asString().startsWith(own))
                .map(event -> event.at("/params/request/url").asString())
                .toList();
        assertThat(requested)
                .isNotEmpty()
                .allMatch(url -> url.startsWith(own) || url.startsWith("data:") || url.startsWith("blob:"));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
