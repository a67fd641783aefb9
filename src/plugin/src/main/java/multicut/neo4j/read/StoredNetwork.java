package multicut.neo4j.read;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import multicut.model.CutOff;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.pipeline.Drawing.Hints;
import multicut.source.Request;
import multicut.source.Resolved;
import multicut.source.Resolver;
import multicut.source.RotationReader;
import multicut.whatif.Impact;
import multicut.whatif.Interception;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;

/**
 * A question as read from the database, with the entities behind its vertices and edges. Its nodes
 * are the ends of the selected relationships, and the terminals.
 */
public record StoredNetwork(TransactionSource source, Resolved resolved, Hints hints) {
  /** Reads in one pass, which the visitor shares, with the hints that this method can use. */
  public static StoredNetwork read(TransactionSource source, Method method, IntConsumer visitor) {
    Request request = source.request();
    RotationReader rotations = new RotationReader(request, request.keys().rotationProperties());
    Resolved resolved =
        Resolver.resolve(
            request,
            RotationReader.areWanted(request, method) ? visitor.andThen(rotations::read) : visitor);
    return new StoredNetwork(source, resolved, source.hints(rotations.forMethod(method)));
  }

  /** Reads for a call that needs no embedding. */
  static StoredNetwork read(TransactionSource source, IntConsumer visitor) {
    return new StoredNetwork(source, Resolver.resolve(source.request(), visitor), Hints.NONE);
  }

  public Entities entities() {
    return source.entities();
  }

  /**
   * The relationship or the node that an {@linkplain Question#weightOfElements element} stands for.
   */
  public Entity entity(int element) {
    int vertex = element - network().edgeCount();
    return vertex < 0 ? entities().relationship(element) : node(vertex);
  }

  public Node node(int vertex) {
    return entities().node(question().nodeOf(vertex));
  }

  /** What a cut does to the neighbourhoods, if the call has main roads. */
  public Optional<Impact> impact(BitSet cut) {
    return resolved.impact(
        cut, source.links(), source.request().memory(), source.request().warnings());
  }

  /** Who reaches no facility, if the call has facilities. */
  public Optional<CutOff> cutOff(BitSet cut, BitSet closed) {
    return resolved.cutOff(cut, closed, source, source.request().memory());
  }

  /** The pairs whose cheapest route passes a cut, if the call has route costs. */
  public Optional<Interception> interception(BitSet cut, BitSet closed) {
    return resolved.interception(
        cut, closed, source.request().memory(), source.request().warnings());
  }

  public Question question() {
    return resolved.question();
  }

  public Network network() {
    return question().network();
  }
}
