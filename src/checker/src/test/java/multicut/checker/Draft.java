package multicut.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A certificate written by hand, with single quotes for double ones. */
record Draft(Map<String, String> members) {
  /**
   * Four nodes, and links such as {@code 0-1:5} or, one-way, {@code 1>2:null}. Its terminals are 0
   * and 3, and it cuts the first link.
   */
  static Draft of(String links) {
    List<String> all = List.of(links.split(" "));
    Function<Integer, String> column =
        at -> all.stream().map(link -> link.split("[->:]", 3)[at]).toList().toString();
    List<Integer> oneWay =
        IntStream.range(0, all.size()).filter(link -> all.get(link).contains(">")).boxed().toList();
    return new Draft(Map.of())
        .with("format", "'multicut certificate'")
        .with("version", 2)
        .with("nodes", "{'id':[0,1,2,3]}")
        .with(
            "links",
            "{'id':%s,'source':%s,'target':%s,'weight':%s,'oneWay':%s}"
                .formatted(
                    IntStream.range(0, all.size()).boxed().toList(),
                    column.apply(0),
                    column.apply(1),
                    column.apply(2),
                    oneWay))
        .with("parallels", "'sum'")
        .with("ordered", !oneWay.isEmpty())
        .terminals(0, 3)
        .cutting("{'links':[0]}", all.get(0).split(":")[1])
        .with("unit", 1)
        .claims(0, routes(""));
  }

  static String routes(String trees) {
    return "'packing':{'scale':1,'price':0,'per':1,'trees':[" + trees + "]}";
  }

  Draft with(String name, Object json) {
    Map<String, String> more = new LinkedHashMap<>(members);
    more.put(name, json.toString());
    return new Draft(more);
  }

  Draft replacing(String name, String text, String other) {
    return with(name, members.get(name).replace(text, other));
  }

  Draft terminals(int... nodes) {
    return with("terminals", IntStream.of(nodes).mapToObj("{'nodes':[%d]}"::formatted).toList());
  }

  Draft nodeWeights(String weights) {
    return with("nodes", "{'id':[0,1,2,3],'weight':" + weights + "}");
  }

  Draft cutting(String cut, Object weight) {
    return with("cut", cut).with("cutWeight", weight);
  }

  /** With an empty cut, which separates nothing. */
  Draft within(int budget) {
    return with("budget", budget).with("pairUnit", 1).with("separatedWeight", 0).cutting("{}", 0);
  }

  Draft claims(Object bound, String proof) {
    return with("bound", bound).with("proof", "{" + proof + "}");
  }

  String text() {
    return members.entrySet().stream()
        .map(own -> "'" + own.getKey() + "':" + own.getValue())
        .collect(Collectors.joining(",", "{", "}"))
        .replace('\'', '"');
  }

  Checker.Finding check() throws IOException {
    return Checker.check(new ByteArrayInputStream(text().getBytes(UTF_8)));
  }
}
