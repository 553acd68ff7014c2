package dev.nerode.theory.regular.method;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Builds expressions and simplifies them as one does by hand, with the identities of Kleene algebra
 * (Salomaa, 1966). The language never changes. Each operation is charged the square of its size,
 * which also keeps the trees shallow.
 */
final class RegexAlgebra {
  private final Budget budget;

  RegexAlgebra(Budget budget) {
    this.budget = budget;
  }

  Regex union(Regex first, Regex second) {
    charge(List.of(first, second));
    List<Regex> options = new ArrayList<>(Regexes.options(first));
    Regexes.options(second).forEach(option -> addOption(options, option));
    if (options.stream().filter(Regexes::isNullable).count() > 1) {
      options.remove(Regexes.EMPTY_WORD);
    }
    return Regexes.anyOf(options);
  }

  Regex concat(Regex... factors) {
    charge(List.of(factors));
    List<Regex> parts = new ArrayList<>();
    for (Regex factor : factors) {
      if (factor instanceof Regex.Nothing) {
        return factor;
      }
      Regexes.parts(factor).forEach(part -> addPart(parts, part));
    }
    return Regexes.sequence(parts);
  }

  /** Uses (λ + r)* = (r*)* = r*, (r* + s)* = (r + s)* and (r* s*)* = (r + s)*. */
  Regex star(Regex body) {
    Regex core = underStar(body);
    return core instanceof Regex.Nothing ? Regexes.EMPTY_WORD : new Regex.Star(core);
  }

  private Regex underStar(Regex regex) {
    if (!Regexes.isNullable(regex)) {
      return regex;
    }
    Regex core = Regexes.NOTHING;
    for (Regex child : Regexes.children(regex)) {
      core = union(core, underStar(child));
    }
    return core;
  }

  /** Uses r* r* = (λ + r) r* = r* (λ + r) = r*. */
  private static void addPart(List<Regex> parts, Regex part) {
    while (!parts.isEmpty() && absorbs(part, parts.get(parts.size() - 1))) {
      parts.remove(parts.size() - 1);
    }
    if (parts.isEmpty() || !absorbs(parts.get(parts.size() - 1), part)) {
      parts.add(part);
    }
  }

  private static boolean absorbs(Regex star, Regex neighbour) {
    return star instanceof Regex.Star
        && Regexes.isNullable(neighbour)
        && plainlyHolds(star, neighbour);
  }

  /** Whether the form alone shows that one language holds the other. */
  private static boolean plainlyHolds(Regex larger, Regex smaller) {
    if (larger.equals(smaller)) {
      return true;
    }
    return larger instanceof Regex.Star star
        && (star.body().equals(smaller)
            || Regexes.options(star.body()).contains(smaller)
            || (!(smaller instanceof Regex.Literal)
                && Regexes.children(smaller).stream()
                    .allMatch(child -> plainlyHolds(star, child))));
  }

  private void addOption(List<Regex> options, Regex option) {
    for (int at = 0; at < options.size(); at++) {
      Optional<Regex> merged = merged(options.get(at), option);
      if (merged.isPresent()) {
        options.remove(at);
        Regexes.options(merged.get()).forEach(part -> addOption(options, part));
        return;
      }
    }
    options.add(option);
  }

  /** The union of two options as one, where that is simpler. */
  private Optional<Regex> merged(Regex first, Regex second) {
    budget.spend(20);
    if (plainlyHolds(first, second)) {
      return Optional.of(first);
    }
    if (plainlyHolds(second, first)) {
      return Optional.of(second);
    }
    if (first instanceof Regex.EmptyWord || second instanceof Regex.EmptyWord) {
      return asStar(Regexes.parts(first instanceof Regex.EmptyWord ? second : first));
    }
    return factored(Regexes.parts(first), Regexes.parts(second))
        .filter(regex -> Regexes.size(regex) <= Regexes.size(first) + Regexes.size(second));
  }

  /** Uses λ + r r* = λ + r* r = r*. */
  private static Optional<Regex> asStar(List<Regex> parts) {
    int last = parts.size() - 1;
    if (parts.get(last) instanceof Regex.Star star
        && Regexes.parts(star.body()).equals(parts.subList(0, last))) {
      return Optional.of(star);
    }
    if (parts.get(0) instanceof Regex.Star star
        && Regexes.parts(star.body()).equals(parts.subList(1, last + 1))) {
      return Optional.of(star);
    }
    return Optional.empty();
  }

  /** Uses p r s + p t s = p (r + t) s. */
  private Optional<Regex> factored(List<Regex> first, List<Regex> second) {
    int shorter = Math.min(first.size(), second.size());
    int prefix = 0;
    while (prefix < shorter && first.get(prefix).equals(second.get(prefix))) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shorter
        && first.get(first.size() - 1 - suffix).equals(second.get(second.size() - 1 - suffix))) {
      suffix++;
    }
    if (prefix + suffix == 0) {
      return Optional.empty();
    }
    return Optional.of(
        concat(
            Regexes.sequence(first.subList(0, prefix)),
            union(
                Regexes.sequence(first.subList(prefix, first.size() - suffix)),
                Regexes.sequence(second.subList(prefix, second.size() - suffix))),
            Regexes.sequence(first.subList(first.size() - suffix, first.size()))));
  }

  private void charge(List<Regex> operands) {
    long size = operands.stream().mapToLong(Regexes::size).sum();
    budget.spend(50 + 20 * size + size * size / 4);
  }
}
