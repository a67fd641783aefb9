package multicut.neo4j.read;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Map;

/**
 * Makes a node or relationship that is not in the store. It is a proxy, since the interfaces differ
 * between the versions of Neo4j that one jar must run on.
 */
public final class VirtualEntity {
  private VirtualEntity() {}

  /**
   * An entity with an id and properties.
   *
   * @param answerOfMethod by name, what each further method returns; any other method throws
   */
  public static <T> T of(
      Class<T> kind, long id, Map<String, ?> properties, Map<String, ?> answerOfMethod) {
    InvocationHandler handler =
        (self, method, arguments) ->
            switch (method.getName()) {
              case "getId" -> id;
              case "getElementId", "toString" -> Long.toString(id);
              case "hashCode" -> Long.hashCode(id);
              case "equals" -> self == arguments[0];
              case "getAllProperties" -> properties;
              case "getPropertyKeys" -> properties.keySet();
              case "hasProperty" -> properties.containsKey(arguments[0]);
              case "getProperty" ->
                  properties.containsKey(arguments[0])
                      ? properties.get(arguments[0])
                      : arguments[1];
              default -> {
                Object answer = answerOfMethod.get(method.getName());
                if (answer == null) {
                  throw new UnsupportedOperationException(
                      "The entities of multicut.view are only for display");
                }
                yield answer;
              }
            };
    return kind.cast(Proxy.newProxyInstance(kind.getClassLoader(), new Class<?>[] {kind}, handler));
  }
}
