package dev.tagline.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One tab of headless Chromium, driven by the DevTools protocol over a pipe. */
public final class Browser implements AutoCloseable {
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--remote-debugging-pipe");
    private static final String TWO_FRAMES =
            "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))";
    private static final Gson JSON = new Gson();

    private final Process process;
    private final Path log;
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Object> tab = new HashMap<>();
    private String address = "";
    private boolean loaded;
    private int calls;

    public Browser(Path folder) throws IOException {
        // Chromium speaks on descriptors 3 and 4, and Java can hand a child only the first three.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null >&2", "sh"));
        command.addAll(List.of(Programs.needed("chromium", "chromium"), "--user-data-dir=" + folder));
        command.addAll(FLAGS);
        if (Programs.isRoot()) {
            command.add("--no-sandbox");
        }
        log = folder.resolve("chromium.log");
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        JsonElement target =
                call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        tab.put(
                "sessionId",
                call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                        .get("sessionId"));
        for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
            call(domain + ".enable", Map.of());
        }
    }

    public void open(Path page, int width) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        evaluate(TWO_FRAMES);
        faults.clear();
        address = page.toUri().toString();
        loaded = false;
        call("Page.navigate", Map.of("url", address));
        while (!loaded) {
            receive();
        }
    }

    /** What the page has done that it should not: a console message, an exception, a dialog or a request. */
    public List<String> faults() throws IOException {
        evaluate(TWO_FRAMES);
        return List.copyOf(faults);
    }

    /** The text of every element that a selector matches and that is not hidden. */
    public List<String> texts(String selector) throws IOException {
        String script =
                "[...document.querySelectorAll(%s)].filter((e) => !e.closest('[hidden]')).map((e) => e.textContent)";
        return evaluate(script.formatted(JSON.toJson(selector))).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    public JsonElement evaluate(String script) throws IOException {
        JsonObject reply =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
        assertThat(reply.get("exceptionDetails")).as(script).isNull();
        return reply.getAsJsonObject("result").get("value");
    }

    /** Chromium takes the end of the pipe as its cue to tidy up and leave. */
    @Override
    public void close() throws IOException {
        try {
            process.getOutputStream().close();
            process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
        } finally {
            Programs.end(process);
        }
    }

    private JsonObject call(String method, Map<String, ?> parameters) throws IOException {
        int id = send(method, parameters);
        while (true) {
            JsonObject message = receive();
            if (message.has("id") && message.get("id").getAsInt() == id) {
                assertThat(message.get("error")).as(method).isNull();
                return message.getAsJsonObject("result");
            }
        }
    }

    private int send(String method, Map<String, ?> parameters) throws IOException {
        Map<String, Object> message = new HashMap<>(tab);
        message.putAll(Map.of("id", ++calls, "method", method, "params", parameters));
        process.getOutputStream().write((JSON.toJson(message) + "\0").getBytes(UTF_8));
        process.getOutputStream().flush();
        return calls;
    }

    private JsonObject receive() throws IOException {
        var bytes = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw new IOException("Chromium ended: " + Files.readString(log));
            }
            bytes.write(next);
        }
        JsonObject message = JsonParser.parseString(bytes.toString(UTF_8)).getAsJsonObject();
        if (message.has("method")) {
            notice(message.get("method").getAsString(), message.getAsJsonObject("params"));
        }
        return message;
    }

    private void notice(String event, JsonObject details) throws IOException {
        switch (event) {
            case "Page.loadEventFired" -> loaded = true;
            case "Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded" ->
                faults.add("console: " + details);
            case "Page.javascriptDialogOpening" -> {
                faults.add("dialog: " + details.get("message").getAsString());
                send("Page.handleJavaScriptDialog", Map.of("accept", false));
            }
            case "Network.requestWillBeSent" -> {
                String url = details.getAsJsonObject("request").get("url").getAsString();
                if (!url.equals(address) && !url.startsWith("data:")) {
                    faults.add("request: " + url);
                }
            }
            default -> {}
        }
    }
}
