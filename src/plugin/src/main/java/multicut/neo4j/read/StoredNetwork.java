package multicut.neo4j.read;

import java.util.Collections;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.pipeline.Drawing.Hints;
import multicut.question.Keys;
import multicut.source.Request;
import multicut.source.Resolved;
import multicut.source.Resolver;
import multicut.source.RotationReader;

/**
 * A question as read from the database, with the entities behind its vertices and edges. Its nodes
 * are the ends of the selected relationships, and the terminals.
 */
public record StoredNetwork(TransactionSource source, Resolved resolved, Hints hints) {
  /** Reads in one pass, with the hints that this method can use. */
  public static StoredNetwork read(TransactionSource source, Method method) {
    Request request = source.request();
    RotationReader rotations = new RotationReader(request, request.keys().rotationProperties());
    boolean embeds =
        method != Method.RELAXATION
            && !request.keys().get(Keys.JOIN_CROSSINGS)
            && !Collections.disjoint(
                source.links().propertyNames(), request.keys().rotationProperties());
    Resolved resolved = Resolver.resolve(request, embeds ? rotations::read : edge -> {});
    return new StoredNetwork(
        source,
        resolved,
        source.hints(method.needsSurface() ? rotations.require() : rotations.ifSound()));
  }

  /** Reads for a call that needs no embedding. */
  public static StoredNetwork read(TransactionSource source) {
    return new StoredNetwork(source, Resolver.resolve(source.request(), edge -> {}), Hints.NONE);
  }

  public Entities entities() {
    return source.entities();
  }

  public Question question() {
    return resolved.question();
  }

  public Network network() {
    return question().network();
  }
}
