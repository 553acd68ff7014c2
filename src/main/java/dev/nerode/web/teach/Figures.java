package dev.nerode.web.teach;

import dev.nerode.course.Workers;
import dev.nerode.course.internal.Excerpts;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.print.HtmlBlocks;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.web.Visitor;
import io.quarkus.qute.RawString;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;

/** Draws tasks and answers for staff. Laying a diagram out is work, so it takes its turn. */
@RequestScoped
public class Figures {
  @Inject Visitor visitor;
  @Inject Workers workers;

  public RawString given(Variant variant) {
    return html(variant::given);
  }

  public RawString solution(Variant variant) {
    return html(variant::explain);
  }

  /** The machine that a student sent, or their text if it is not one or is too long for a list. */
  public RawString answer(Variant variant, String answer) {
    return Excerpts.isCut(answer)
        ? html(() -> List.of(Block.paragraph("grades.too-long-to-draw"), asTyped(answer)))
        : whole(variant, answer);
  }

  /** The same, however long, for a page that has nothing else to draw. */
  RawString whole(Variant variant, String answer) {
    return html(() -> List.of(block(variant, answer)));
  }

  private static Block asTyped(String answer) {
    return new Block.Listing(Text.literal(Excerpts.of(answer)));
  }

  private static Block block(Variant variant, String answer) {
    Block asTyped = asTyped(answer);
    try {
      return variant.form() instanceof MachineForm form
          ? Block.figure(MachineReader.read(answer, form.options()).machine())
          : asTyped;
    } catch (UnreadableInput | WorkLimitExceeded notAMachine) {
      return asTyped;
    }
  }

  private RawString html(Supplier<List<Block>> blocks) {
    Voice voice = visitor.voice();
    return new RawString(
        workers.run(visitor.who(), budget -> HtmlBlocks.write(blocks.get(), voice)));
  }
}
