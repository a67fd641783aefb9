package multicut.source;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.BiFunction;
import multicut.geometry.Intersections;
import multicut.geometry.Joining;
import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.CoverageCurve;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Listener;
import multicut.pipeline.Marking;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.proof.Certificate;
import multicut.question.Configuration;
import multicut.question.Conflicts;
import multicut.question.Keys;
import multicut.question.Warnings;
import multicut.resources.Host;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.whatif.Alternatives;
import multicut.whatif.Review;
import multicut.whatif.Sensitivity;
import multicut.whatif.SensitivitySearch;
import org.jspecify.annotations.Nullable;

/**
 * A loaded network that answers one question after another. Its source must allow more than one
 * scan, as a file's does. Only one thread may use it at a time.
 */
public final class Workspace {
  private final NetworkSource source;

  /** Soft, since finding them again is better than a search that runs short of memory. */
  private SoftReference<@Nullable Intersections> intersections = new SoftReference<>(null);

  public Workspace(NetworkSource source) {
    this.source = source;
  }

  /** Keeps what an earlier workspace has found out, in case its network is the same. */
  public void takeOver(Workspace earlier) {
    intersections = earlier.intersections;
  }

  public Resolved ask(Configuration keys, Warnings warnings) {
    Conflicts.refuse(keys);
    if (keys.has(Keys.BUDGET)) {
      Conflicts.refuseWithBudget(keys.get(Keys.METHOD), keys.get(Keys.JOIN_CROSSINGS));
    }
    Resolved resolved =
        Resolver.resolve(new Request(keys, source, Memory.unlimited(), warnings), edge -> {});
    TwinWarnings.add(resolved, source.links(), warnings);
    return resolved;
  }

  /** The start is as for {@link Pipeline#solve(Optional, Listener)}: any earlier answer will do. */
  public Answer solve(
      Resolved asked,
      Hints hints,
      Optional<ChosenCut> start,
      Host host,
      Listener<Answer> listener) {
    return search(
        asked,
        host,
        (settings, resources) ->
            new Pipeline(asked.question(), hints, settings, resources, this::crossings)
                .solve(start, listener));
  }

  /** The question must have a budget. */
  public Coverage cover(Resolved asked, Host host, Listener<Coverage> listener) {
    return search(
        asked,
        host,
        (settings, resources) ->
            CoverPipeline.solve(
                asked.question(),
                asked.keys().budget().orElseThrow(),
                settings,
                resources,
                listener));
  }

  /** The question must have a budget, which may be unlimited. */
  public CoverageCurve curve(Resolved asked, Host host) {
    return search(
        asked,
        host,
        (settings, resources) ->
            CoverPipeline.curve(
                asked.question(), asked.keys().budget().orElseThrow(), settings, resources));
  }

  public Sensitivity sensitivity(Resolved asked, Hints hints, Host host) {
    return search(
        asked,
        host,
        (settings, resources) ->
            SensitivitySearch.solve(
                asked.question(),
                crossings(asked.question(), resources.memory()),
                hints,
                settings,
                resources));
  }

  public Alternatives<Answer> alternatives(Resolved asked, Hints hints, Host host) {
    return search(
        asked,
        host,
        (settings, resources) ->
            Alternatives.of(
                asked.question(),
                crossings(asked.question(), resources.memory()),
                hints,
                asked.keys().get(Keys.COUNT).intValue(),
                settings,
                resources));
  }

  /** The question must have a budget. */
  public Alternatives<Coverage> coverAlternatives(Resolved asked, Host host) {
    return search(
        asked,
        host,
        (settings, resources) ->
            Alternatives.within(
                asked.keys().budget().orElseThrow(),
                asked.question(),
                asked.keys().get(Keys.COUNT).intValue(),
                settings,
                resources));
  }

  public Review review(Resolved asked, Marking given, Hints hints, Host host) {
    return search(
        asked,
        host,
        (settings, resources) ->
            Review.of(given, asked.keys().has(Keys.BUDGET), hints, settings, resources));
  }

  /** The proof has the question's time limit anew. */
  public Certificate certificate(Resolved asked, Certificate.Found found, Host host) {
    return search(
        asked,
        host,
        (settings, resources) ->
            Certificate.drawn(
                found, crossings(asked.question(), resources.memory()), source.ids(), resources));
  }

  public Marking marking(Resolved asked, ChosenCut cut) {
    Memory memory = Memory.unlimited();
    return Marking.of(
        asked.question(), crossings(asked.question(), memory), cut.cut(), cut.closed(), memory);
  }

  private <T> T search(Resolved asked, Host host, BiFunction<Settings, Resources, T> search) {
    Settings settings = Settings.of(asked.keys());
    try (Resources resources = settings.start(host)) {
      return UncuttableRoute.namedIn(
          () -> search.apply(settings, resources), asked, source.links(), resources.memory());
    }
  }

  private Crossings crossings(Question question, Memory memory) {
    return question.joinedOn().isEmpty()
        ? Crossings.of(question, memory)
        : new Crossings.Joined(
            Joining.of(question, memory, () -> intersectionsOf(question, memory)));
  }

  Intersections intersectionsOf(Question question, Memory memory) {
    Geography map = question.joinedOn().orElseThrow();
    Intersections known = intersections.get();
    if (known == null || !known.areThoseOf(question.network(), map)) {
      Memory.Lease lease = memory.lease(0);
      known = lease.during(() -> new Intersections(question.network(), map, lease));
      intersections = new SoftReference<>(known);
    }
    return known;
  }
}
