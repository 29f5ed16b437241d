package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium with a profile of its own, driven as a person would drive it. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("patience", 120));
    static final int WIDE = 1280;

    /** Held so that its level lasts. It warns of a DevTools version that these tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final String IS_SETTLED = """
            const done = arguments[0];
            setTimeout(() => done(document.querySelector('dialog[open]') !== null
                || document.querySelector('[aria-busy=true]') === null), 0);
            """;

    private final ChromeDriver driver;
    private final Path downloads;

    /** Both programs are named by their paths, so that Selenium looks for nothing and fetches nothing. */
    public Browser(Path downloads) {
        File chromium = find("chromium");
        File chromedriver = find("chromedriver");
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        this.downloads = downloads;
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        driver.manage().timeouts().scriptTimeout(PATIENCE);
        resize(WIDE, 900);
    }

    /** A program on the PATH, or where a property such as -Dchromium=FILE says. */
    private static File find(String program) {
        String named = System.getProperty(program);
        Stream<File> places = named != null
                ? Stream.of(new File(named))
                : Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(folder -> new File(folder, program));
        return places.filter(File::canExecute).findFirst().orElseGet(() -> {
            String why = program + " was not found; install Debian's chromium and chromium-driver";
            if (Boolean.parseBoolean(System.getenv("CI"))) {
                throw new AssertionError("The browser tests must run in CI, and " + why);
            }
            System.err.println("SKIPPED a browser test: " + why);
            return abort(why);
        });
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    public void open(Object address) {
        driver.get(address.toString());
    }

    void reload() {
        driver.navigate().refresh();
    }

    /** Opens a page in a new tab, and gives the tab that was in front. */
    String openTab(Object address) {
        String before = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        open(address);
        return before;
    }

    /** Closes the tab in front, and goes back to another. */
    void backTo(String tab) {
        driver.close();
        driver.switchTo().window(tab);
    }

    /** Waits for a script that calls its last argument with its result. */
    public Object awaitScript(String script, Object... arguments) {
        return driver.executeAsyncScript(script, arguments);
    }

    public Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    void await(String what, BooleanSupplier condition) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                // One page may be giving way to the next.
                .ignoring(WebDriverException.class)
                .withMessage(() -> what + "\n" + faults() + "\n"
                        + driver.findElement(By.tagName("body")).getText())
                .until(ignored -> condition.getAsBoolean());
    }

    /** Waits until the page has handled the events that are queued, and has its answers from the server or asks a question. */
    private void settle() {
        await("the page to settle", () -> Boolean.TRUE.equals(driver.executeAsyncScript(IS_SETTLED)));
    }

    boolean has(String id) {
        settle();
        return !driver.findElements(By.id(id)).isEmpty();
    }

    /**
     * An element of the settled page. Every action finds its element here, since an answer that comes between aiming
     * and clicking moves the page, and the click then lands on a neighbour.
     */
    WebElement element(String id) {
        await("the element " + id, () -> has(id));
        settle();
        return driver.findElement(By.id(id));
    }

    String value(String id) {
        return element(id).getDomProperty("value");
    }

    public void see(String id, String text) {
        await(
                "'" + text + "' in " + id,
                () -> driver.findElement(By.id(id)).getText().contains(text));
    }

    void click(String id) {
        click(element(id));
    }

    /** Two clicks on one spot, with the time between them that a person takes. */
    void doubleClick(WebElement element) {
        script("arguments[0].scrollIntoView({block: 'center'})", element);
        Map<?, ?> box = (Map<?, ?>) script("return arguments[0].getBoundingClientRect().toJSON()", element);
        int x = ((Number) box.get("left")).intValue() + 8;
        int y = ((Number) box.get("top")).intValue() + 8;
        for (int count = 1; count <= 2; count++) {
            for (String type : List.of("mousePressed", "mouseReleased")) {
                driver.executeCdpCommand(
                        "Input.dispatchMouseEvent",
                        Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", count));
            }
            // The first click has had its whole effect, which is the worst case.
            settle();
        }
    }

    /** Presses the button, link, label or summary whose text starts so, within an element. */
    void press(String within, String text) {
        By control = By.xpath(".//*[self::button or self::a or self::label or self::summary]"
                + "[starts-with(normalize-space(), \"" + text + "\")]");
        await(
                "the control '" + text + "'",
                () -> !element(within).findElements(control).isEmpty());
        click(element(within).findElement(control));
    }

    private void click(WebElement element) {
        script("arguments[0].scrollIntoView({block: 'center'})", element);
        element.click();
    }

    /** Types over what the field holds, and leaves it. */
    void type(String id, String text) {
        element(id).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.TAB);
    }

    /** Sends keys to whatever has the focus. */
    void keys(CharSequence... keys) {
        settle();
        driver.switchTo().activeElement().sendKeys(keys);
    }

    String focused() {
        return driver.switchTo().activeElement().getDomAttribute("id");
    }

    void choose(String id, String value) {
        new Select(element(id)).selectByValue(value);
    }

    void upload(String id, Path... files) {
        element(id)
                .sendKeys(Stream.of(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
    }

    /** Drags files or folders from the desktop onto the page. */
    void drop(Path... files) {
        List<String> paths =
                Stream.of(files).map(file -> file.toAbsolutePath().toString()).toList();
        Map<String, Object> data = Map.of("items", List.of(), "files", paths, "dragOperationsMask", 1);
        element("desk");
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            driver.executeCdpCommand("Input.dispatchDragEvent", Map.of("type", type, "x", 150, "y", 180, "data", data));
        }
    }

    Path downloaded(String name) {
        Path file = downloads.resolve(name);
        await("the download " + name, () -> file.toFile().length() > 0);
        return file;
    }

    /** The text of the report that the page shows. */
    String report() {
        return inReport(WebElement::getText);
    }

    /** Does something with the body of the report that the page shows. */
    <T> T inReport(Function<WebElement, T> action) {
        try {
            await("the report", () -> {
                driver.switchTo().defaultContent().switchTo().frame(driver.findElement(By.id("report")));
                return "complete".equals(script("return document.querySelector('.colophon') && document.readyState"));
            });
            return action.apply(driver.findElement(By.tagName("body")));
        } finally {
            driver.switchTo().defaultContent();
        }
    }

    void seeInReport(String text) {
        await("'" + text + "' in the report", () -> report().contains(text));
    }

    void inspect(String name) throws IOException {
        settle();
        new AccessibilityCheck(this).run(name);
    }

    byte[] picture() {
        return driver.getScreenshotAs(OutputType.BYTES);
    }

    /** Script errors and breaches of the content security policy. A refused or lost request is no fault of the page. */
    List<String> faults() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s).*/ui/.*(responded with a status of 4|net::ERR_).*"))
                .toList();
    }

    @Override
    public void close() {
        try {
            assertThat(faults()).isEmpty();
        } finally {
            driver.quit();
        }
    }
}
