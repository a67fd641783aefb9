package multicut.cli.question;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.question.Pair;
import multicut.question.Zone;

/**
 * The terminals that the user's words stand for, as the values of {@code terminals} and {@code
 * pairs}.
 *
 * @param pairs absent for all pairs
 * @param standIns by the name of a place, the node nearest to it, where that alone is a terminal
 */
record ChosenTerminals(
    List<Zone> zones, Optional<List<Pair>> pairs, Map<String, Integer> standIns) {}
