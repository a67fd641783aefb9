package multicut.source;

import static multicut.model.BadInput.quote;

import java.util.Optional;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Mention;
import multicut.question.Selector;
import multicut.question.Values;
import multicut.question.Warnings;
import multicut.resources.Memory;

/** What resolving one question works with. */
public record Request(Configuration keys, NetworkSource source, Memory memory, Warnings warnings) {
  /** The links' property that a key names, if it is set. */
  Optional<Property> ofLinks(Key<String> key, String role, Elements.Kind kind) {
    return keys.find(key).map(name -> Property.known(source.links(), key, role, name, kind));
  }

  /** Warns of a property that is named, but that no link has. */
  void warnUnused(Property property, String consequence) {
    warnings.add(
        "No %s of the network has %s, so %s.", Mention.LINK, quote(property.name()), consequence);
  }

  /** Warns of a selector that picks none of these kinds of element. */
  void warnIdle(Selector selector, Object kinds) {
    String wanted = "is " + Values.describe(selector.write());
    if (selector instanceof Selector.ByProperty own) {
      wanted = "has one of its values in " + quote(own.property());
    } else if (selector instanceof Selector.ByName own) {
      wanted = "is named " + quote(own.text());
    } else if (selector instanceof Selector.InArea) {
      wanted = "lies wholly in its area";
    } else if (selector instanceof Selector.Between || selector instanceof Selector.NodeNamed) {
      wanted = "is of the kind that it names";
    }
    warnings.add("%s picks nothing: no %s of the network %s.", selector.place(), kinds, wanted);
  }
}
