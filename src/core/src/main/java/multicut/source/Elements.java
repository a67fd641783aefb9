package multicut.source;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The links of a {@link NetworkSource} by edge, or its nodes by vertex. */
public interface Elements {
  /** What a property's values are read as. A source of untyped text needs to know. */
  enum Kind {
    VALUE,
    NUMBER,
    /** A number, for which a file may also list several. */
    WEIGHT,
    FLAG
  }

  int count();

  /** The properties that any of them may have. */
  Set<String> propertyNames();

  /** The properties of one, as suggestions for a name that it lacks. */
  Set<String> propertyNames(int row);

  /** One property's values, as {@linkplain KeyType plain data}; null where it is missing. */
  IntFunction<@Nullable Object> values(String name, Kind kind);

  /**
   * Which nodes have this label, or which links this type. Refuses an unknown one, in this role.
   */
  IntPredicate labelled(String role, String label);

  String id(int row);

  Optional<String> name(int row);

  /** Its name, or else its id. */
  default String label(int row) {
    return name(row).orElseGet(() -> id(row));
  }

  /** For the middle of a message, such as "the node 'Paris'". */
  String describe(int row);

  /** Where a value is, for the start of a message, such as "The weight 'lanes' of …". */
  String place(String role, String property, int row);
}
