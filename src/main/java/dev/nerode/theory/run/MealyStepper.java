package dev.nerode.theory.run;

import dev.nerode.theory.Budget;
import dev.nerode.theory.transducer.Mealy;
import java.util.List;

/** Steps a transducer, which takes the first transition that applies. */
record MealyStepper(Mealy mealy, String word, String firstOutput) implements Stepper {
  @Override
  public List<Configuration> starts() {
    return List.of(new Configuration(mealy.start(), 0, List.of(), List.of(), firstOutput));
  }

  @Override
  public List<Step> steps(Configuration from, Budget budget) {
    int at = from.position();
    List<Step> steps =
        Steps.by(
            mealy.edges(),
            edge ->
                edge.from() == from.state()
                    && at < word.length()
                    && word.charAt(at) == edge.symbol(),
            edge ->
                new Configuration(
                    edge.to(), at + 1, List.of(), List.of(), from.output() + edge.output()),
            budget);
    return steps.stream().limit(1).toList();
  }

  @Override
  public boolean accepts(Configuration configuration) {
    return configuration.position() == word.length();
  }
}
