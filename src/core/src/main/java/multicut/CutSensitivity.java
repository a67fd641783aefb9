package multicut;

import java.util.List;

/**
 * A cut, and what it costs to spare each of its members.
 *
 * @param members its new edges, and then its new vertices
 * @param warnings sentences for the user, those of the solution included
 */
public record CutSensitivity(
    Solution solution, List<SparedMember> members, List<String> warnings) {}
