package multicut.cli.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import multicut.cli.output.Inquiry;
import multicut.cli.output.ProcessHost;
import multicut.cli.question.QuestionFile;
import multicut.files.Source;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Spelling;
import multicut.question.Warnings;
import multicut.render.Json;
import multicut.resources.Exhausted;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;

/**
 * The requests that the page makes. None names a file or a server: the network is the one that
 * {@code serve} was given. A body is a question as JSON, and a refusal is one sentence of plain
 * text.
 */
final class Routes extends Handler.Abstract {

  /** About 800,000 pairs. */
  static final int MOST_BYTES = 32 << 20;

  private final Desk desk;
  private final Consumer<String> log;

  Routes(Desk desk, Consumer<String> log) {
    this.desk = desk;
    this.log = log;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    // A search may be silent for long.
    request.addIdleTimeoutListener(any -> false);
    try {
      route(request, response);
      response.write(true, null, callback);
    } catch (IOException | RuntimeException | OutOfMemoryError failed) {
      int status =
          failed instanceof HttpException own
              ? own.getCode()
              : failed instanceof BadInput
                  ? HttpStatus.BAD_REQUEST_400
                  : HttpStatus.INTERNAL_SERVER_ERROR_500;
      Response.writeError(request, response, callback, status, inWords(failed));
    }
    return true;
  }

  private void route(Request request, Response response) throws IOException {
    Fields query = Request.extractQueryParameters(request);
    UnaryOperator<String> word = name -> Objects.requireNonNullElse(query.getValue(name), "");
    ToDoubleFunction<String> number = name -> NumberUtils.toDouble(word.apply(name));
    long turn = NumberUtils.toLong(word.apply("turn"));
    switch (request.getMethod() + " " + Request.getPathInContext(request)) {
      case "GET /" -> send(response, "text/html;charset=utf-8", desk.page().getBytes(UTF_8));
      case "GET /search" -> send(response, desk.places().named(word.apply("text")));
      case "GET /near" ->
          send(
              response,
              desk.places().nodeNear(number.applyAsDouble("x"), number.applyAsDouble("y")));
      case "GET /tagged" -> send(response, desk.tagged(word.apply("tag")));
      case "POST /read" -> send(response, QuestionFile.json(keysIn(request)));
      case "POST /streets" -> send(response, QuestionFile.json(desk.withStreets(keysIn(request))));
      case "POST /ask" ->
          ask(body(request), inquiry(word.apply("inquiry")), word.apply("edition"), turn, response);
      case "POST /stop" -> desk.stop(turn);
      case "GET /texts" -> send(response, desk.withAnswer(turn, Answered::texts));
      case "GET /export" -> {
        byte[] file =
            desk.withAnswer(
                turn,
                own ->
                    own.export(
                        word.apply("name"),
                        query.get("network") != null,
                        query.get("regions") != null));
        response.getHeaders().put("Content-Disposition", "attachment");
        send(response, "application/octet-stream", file);
      }
      case "POST /write" -> send(response, Json.of(desk.withAnswer(turn, Answered::writeMarkers)));
      default ->
          throw new HttpException.RuntimeException(
              HttpStatus.NOT_FOUND_404, "The workbench has no such page.");
    }
  }

  /**
   * Sends a line of JSON for each event. A failure is one too, since others may have gone before
   * it.
   */
  private void ask(
      Source question, Inquiry inquiry, String edition, long number, Response response) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/x-ndjson");
    Turn turn =
        new Turn(
            number,
            event ->
                Callback.Completable.with(
                    sent -> Content.Sink.write(response, false, Json.text(event) + "\n", sent)));
    try {
      desk.answer(question, inquiry, edition, turn);
    } catch (IOException | RuntimeException | OutOfMemoryError failed) {
      turn.tell(failed instanceof BadInput ? "refusal" : "error", Json.of(inWords(failed)));
    }
    turn.finish();
  }

  private static Inquiry inquiry(String word) {
    return Optional.ofNullable(EnumUtils.getEnumIgnoreCase(Inquiry.class, word))
        .orElseThrow(
            () -> BadInput.unknown("inquiry", word, EnumUtils.getEnumMap(Inquiry.class).keySet()));
  }

  private static Configuration keysIn(Request request) throws IOException {
    Warnings unheard = new Warnings(Spelling.KEYS);
    return Configuration.read(QuestionFile.plain(body(request), unheard), unheard);
  }

  private static Source body(Request request) throws IOException {
    if (request.getLength() <= MOST_BYTES) {
      byte[] bytes = Request.asInputStream(request).readNBytes(MOST_BYTES + 1);
      if (bytes.length <= MOST_BYTES) {
        return Source.of("The question", bytes);
      }
    }
    throw new HttpException.RuntimeException(
        HttpStatus.PAYLOAD_TOO_LARGE_413,
        "The question has more than %d MB, which is the workbench's limit. Ask it with 'solve'."
            .formatted(MOST_BYTES >> 20));
  }

  private String inWords(Throwable failure) {
    if (failure instanceof OutOfMemoryError || failure instanceof Exhausted) {
      return ProcessHost.outOfMemory();
    }
    if (failure instanceof HttpException refused) {
      return refused.getReason();
    }
    if (failure instanceof BadInput
        || failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof CancellationException) {
      return String.valueOf(failure.getMessage());
    }
    ExceptionUtils.getStackTrace(failure).lines().forEach(log);
    return "The workbench has a fault, which its terminal describes: " + failure;
  }

  /** Writes any error, also one of Jetty's own, as plain text. */
  static boolean refuse(Request request, Response response, Callback callback) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/plain;charset=utf-8");
    Content.Sink.write(
        response, true, String.valueOf(request.getAttribute(ErrorHandler.ERROR_MESSAGE)), callback);
    return true;
  }

  private static void send(Response response, JsonElement json) throws IOException {
    send(response, "application/json", Json.text(json).getBytes(UTF_8));
  }

  private static void send(Response response, String type, byte[] content) throws IOException {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);

    Content.Sink.write(response, false, ByteBuffer.wrap(content));
  }
}
