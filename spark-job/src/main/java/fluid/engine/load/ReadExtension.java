package fluid.engine.load;

import fluid.engine.shuffle.Block;
import fluid.id.Id;
import fluid.read.term.Term;
import java.io.Serializable;

/**
 * Lets a computation take more from the text of the statements than {@link Needs} can ask for,
 * without a second read. What it collects goes into lookup tables of its own.
 */
public interface ReadExtension extends Serializable {
  /** The number of its lookup tables. */
  int tables();

  /** Called once in each task that reads. */
  Task start(Entries entries);

  /** Takes the entries of lookup tables. */
  interface Entries {
    /** Stands for the table {@link Loaded#names}. */
    int NAMES = -1;

    /** Starts an entry, which the caller ends with a text, or a length and bytes. */
    Block entry(int table, Id key);

    /** Adds an entry from the id under which a term enters the graph to its text. */
    void text(int table, long hi, long lo, Term term);
  }

  /** The extension within one task. */
  interface Task {
    /** Sees a statement of the input or of a vocabulary file. */
    void statement(Term subject, Term predicate, Term object, Term source, boolean isInput);

    /** The id under which a literal enters the graph. Equal literals must get equal ids. */
    default Id literalId(Term literal) {
      return literal.id();
    }
  }
}
