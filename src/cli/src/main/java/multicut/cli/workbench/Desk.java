package multicut.cli.workbench;

import com.carrotsearch.hppc.BitMixer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import multicut.cli.output.BaseMap;
import multicut.cli.output.CutJson;
import multicut.cli.output.HtmlMap;
import multicut.cli.output.Inquiry;
import multicut.cli.output.MapAnswer;
import multicut.cli.output.MapFlags;
import multicut.cli.output.Result;
import multicut.cli.question.Asking;
import multicut.cli.question.QuestionFile;
import multicut.cli.question.QuestionFlags;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.Source;
import multicut.files.columns.Condition;
import multicut.files.open.NetworkFiles;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Selector;
import multicut.question.Spelling;
import multicut.question.Warnings;
import multicut.render.Json;
import multicut.resources.Cancellation;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;

/**
 * Answers the page's questions about one network, one at a time, and keeps only the last answer.
 * Each is asked as {@code solve --question} would ask it, and from no earlier cut, so that the
 * command gives the same cut.
 */
public final class Desk {

  private final QuestionFlags flags;
  private final OpenNetwork network;
  private final HtmlMap map;
  private final List<String> readingNotes;
  private final Configuration first;

  /** A file's own trips wait until they are asked for, or a budget is. */
  private final boolean startsBlank;

  /**
   * Held while a question or its answer is worked on. It is fair, so that a replaced turn does not
   * wait out its successor.
   */
  private final ReentrantLock working = new ReentrantLock(true);

  private final AtomicReference<@Nullable Turn> newest = new AtomicReference<>();
  private volatile OpenNetwork.Asked last;
  private volatile @Nullable Answered answered;

  /**
   * The page starts with the question that was typed, which is refused here if it cannot be asked.
   */
  public Desk(OpenNetwork network, Asking typed, MapFlags look, List<String> readingNotes)
      throws IOException {
    flags = typed.flags();
    this.network = network;
    this.readingNotes = readingNotes;
    last = FirstQuestion.ask(network, typed);
    if (last.question().geography().isEmpty()) {
      throw new BadInput(
          "The workbench draws a map, and this network has no coordinates. Give its nodes' file with --nodes, or use 'solve'.");
    }
    first = FirstQuestion.forPage(last.question(), flags.origin());
    startsBlank =
        last.question().hasTripTable()
            && !flags.choosesTerminals(typed.typed())
            && !first.has(Keys.BUDGET);
    map = look.pageFor(flags, last.question());
  }

  OpenNetwork network() {
    return network;
  }

  String page() throws IOException {
    FileNetwork file = last.question().file();
    JsonObject data = new JsonObject();
    data.add("network", baseMap(file));
    data.add("question", QuestionFile.json(first));
    data.addProperty("startsBlank", startsBlank);
    data.add("offers", Json.of(Offers.of(file, first, flags.origin())));
    return map.page(
        new HtmlMap.Purpose(
            HtmlMap.resource(Desk.class, "workbench.html"),
            HtmlMap.resource(Desk.class, "workbench.css"),
            HtmlMap.scripts(
                Desk.class,
                "server shapes question history asking handles tools search lists form sharing workbench"),
            "'self'"),
        data);
  }

  Places places() {
    return new Places(last.question());
  }

  /** The selectors of what has a tag in an extract. */
  JsonElement tagged(String tag) throws IOException {
    if (last.asRead().family() != Family.OPENSTREETMAP) {
      throw new BadInput("Only an extract of OpenStreetMap has tags.");
    }
    List<Selector> found =
        NetworkFiles.tagged(
            flags.origin().file(),
            Condition.parse("The tag", tag),
            flags.reading().reading(note -> {}));
    return Json.of(found.stream().map(Selector::write).toList());
  }

  Configuration withStreets(Configuration rules) {
    return flags.withStreets(rules, last.asRead());
  }

  /**
   * Ends the search of any earlier question, and answers this one.
   *
   * @param edition that of the network which the page shows
   */
  void answer(Source question, Inquiry inquiry, String edition, Turn turn) throws IOException {
    takePlace(turn);
    turn.checkCancelled();
    working.lock();
    Cancellation watch = Cancellation.watch(turn::checkCancelled);
    try (watch) {
      turn.checkCancelled();
      answered = null;
      search(question, inquiry, edition, turn);
    } finally {
      newest.compareAndSet(turn, null);
      working.unlock();
    }
  }

  /** Requests may overtake each other, so the numbers decide which of two gives way. */
  private synchronized void takePlace(Turn turn) {
    Turn other = newest.get();
    if (other != null && other.number() > turn.number()) {
      turn.replace();
      return;
    }
    newest.set(turn);
    if (other != null) {
      other.replace();
    }
  }

  private void search(Source question, Inquiry inquiry, String edition, Turn turn)
      throws IOException {
    long start = System.nanoTime();
    Warnings warnings = new Warnings(Spelling.KEYS);
    readingNotes.forEach(warnings);
    OpenNetwork.Asked asked =
        network.ask(flags.asking(QuestionFile.plain(question, warnings), warnings));
    asked.question().workspace().takeOver(last.question().workspace());
    last = asked;
    FileNetwork file = asked.question().file();
    if (!editionOf(file).equals(edition)) {
      turn.tell("network", baseMap(file));
    }

    long read = System.nanoTime();
    Result result =
        inquiry.answer(
            asked.question(),
            turn,
            best -> turn.improved(() -> shown(best.get().onMap(), warnings)));
    result.warningsAndDoubts().forEach(warnings);
    CutJson.Times times =
        new CutJson.Times(
            Duration.ofNanos(read - start),
            Duration.ofNanos(System.nanoTime() - read),
            Duration.ZERO);
    Answered done =
        new Answered(turn.number(), flags, asked, inquiry, result, warnings.toList(), times, map);
    answered = done;

    MapAnswer drawn = result.onMap();
    JsonObject shown = shown(drawn, warnings);
    shown.add("exports", Json.of(done.exports()));
    shown.addProperty("isWritable", done.isWritable());
    turn.tell("done", shown);
    turn.checkCancelled();
    turn.tell("details", drawn.details().get());
  }

  /** The search ends with the best that it has. */
  void stop(long turn) {
    Optional.ofNullable(newest.get()).filter(own -> own.number() == turn).ifPresent(Turn::stop);
  }

  /** Refuses any answer but the last, so that nothing is written that the page does not show. */
  <T> T withAnswer(long turn, IOFunction<Answered, T> work) throws IOException {
    Answered own = answered;
    if (own == null || own.turn() != turn) {
      throw new BadInput(
          "Another window has asked a question since, and the workbench keeps one answer. Ask again.");
    }
    working.lock();
    try {
      return work.apply(own);
    } finally {
      working.unlock();
    }
  }

  private static JsonObject shown(MapAnswer drawn, Warnings warnings) {
    JsonObject json = new JsonObject();
    json.add("answer", drawn.cut());
    json.add("warnings", Json.of(warnings.toList()));
    return json;
  }

  private static JsonObject baseMap(FileNetwork file) throws IOException {
    JsonObject json = BaseMap.of(file);
    json.addProperty("edition", editionOf(file));
    return json;
  }

  /**
   * It changes with the links' lines: a rule may split or straighten them, and a database may
   * change.
   */
  private static String editionOf(FileNetwork file) {
    Positions at = file.nodes().positions().orElseThrow();
    long hash = 0;
    for (int link = 0; link < file.links().count(); link++) {
      for (double coordinate : file.links().course(link, at)) {
        hash = BitMixer.mix64(hash + Double.doubleToLongBits(coordinate) + 1);
      }
    }
    return Long.toHexString(hash);
  }
}
