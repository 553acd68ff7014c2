package dev.nerode.exercise.generate.regular;

import dev.nerode.exercise.generate.Generator;
import dev.nerode.exercise.generate.internal.Family;
import dev.nerode.exercise.generate.regular.TableFamilies.Sort;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The families of this package. */
public final class RegularGenerators {
  private RegularGenerators() {}

  public static List<Generator> all() {
    return List.of(
        minimal("dfa", Sort.DFA, "alphabet", "states"),
        minimal("mealy", Sort.MEALY, "alphabet", "outputs", "states"),
        minimal("moore", Sort.MOORE, "alphabet", "outputs", "states"),
        redundant("dfa-to-minimize", Sort.DFA, "alphabet"),
        redundant("mealy-to-minimize", Sort.MEALY, "alphabet", "outputs"),
        redundant("moore-to-minimize", Sort.MOORE, "alphabet", "outputs"),
        Family.of(
            "nfa",
            draw -> NondeterministicFamilies.nfa(draw, false),
            "alphabet",
            "states",
            "subsets"),
        Family.of(
            "lambda-nfa",
            draw -> NondeterministicFamilies.nfa(draw, true),
            "alphabet",
            "states",
            "subsets",
            "lambda-moves"),
        Family.of("regex", NondeterministicFamilies::regex, "alphabet", "symbols", "states"),
        new Family("transduction", Set.of("behaviour"), Behaviours::draw));
  }

  private static Generator minimal(String name, Sort sort, String... settings) {
    return Family.of(name, draw -> TableFamilies.minimal(sort, draw), settings);
  }

  private static Generator redundant(String name, Sort sort, String... alphabets) {
    return Family.of(
        name,
        draw -> TableFamilies.redundant(sort, draw),
        Stream.concat(Stream.of(alphabets), Stream.of("classes", "copies", "unreachable", "rounds"))
            .toArray(String[]::new));
  }
}
