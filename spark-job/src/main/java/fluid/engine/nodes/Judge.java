package fluid.engine.nodes;

import static java.util.Objects.requireNonNull;

import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Sender;
import fluid.id.IdTable;
import fluid.id.TermKind;
import fluid.read.term.Term;
import fluid.shapes.Condition.Count;
import fluid.shapes.Constraint;
import fluid.shapes.JenaTerms;
import fluid.shapes.PlannedShape;
import fluid.shapes.ShapePlan;
import fluid.shapes.TextTest;
import fluid.shapes.ValueTest;
import fluid.shapes.ValueTest.Conforms;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.roaringbitmap.RoaringBitmap;

/**
 * Decides, for the nodes that one partition owns, which tests they pass and which shapes they fail.
 */
final class Judge {
  private final ShapePlan plan;
  private final OwnedNodes own;

  Judge(OwnedNodes own) {
    this.plan = own.plan();
    this.own = own;
  }

  NodeMarks marks() {
    return own.marks();
  }

  static boolean testsText(Constraint constraint) {
    return constraint.condition().test() instanceof TextTest;
  }

  /** Applies all tests of text, in one pass over the names of this partition's terms. */
  Judge testTexts(BitSet shapes, Inbox names) {
    List<Constraint> constraints = plan.constraintsOf(shapes).filter(Judge::testsText).toList();
    IntLists due = new IntLists();
    OwnedNodes.Collector rejected = new OwnedNodes.Collector();
    List<Predicate<Term>> tests = new ArrayList<>();
    for (Constraint constraint : constraints) {
      TextTest test = (TextTest) requireNonNull(constraint.condition().test());
      PlannedShape shape = plan.shape(constraint.shape());
      int index = tests.size();
      tests.add(test.compile(shape.title()));
      own.get(NodeMarks.values(shape))
          .forEach(
              (int node) -> {
                if (test.mayAccept(own.lo(node))) {
                  due.add(node, index);
                } else {
                  rejected.add(NodeMarks.rejected(constraint.number()), node);
                }
              });
    }
    boolean testsIris =
        constraints.stream().anyMatch(one -> one.condition().test() instanceof TextTest.OfString);
    names.forEach(
        name -> {
          long hi = name.getLong();
          long lo = name.getLong();
          int node = testsIris || TermKind.LITERAL.matches(lo) ? own.find(hi, lo) : IdTable.ABSENT;
          if (node == IdTable.ABSENT || due.first(node) == IntLists.END) {
            name.skip(name.getInt());
            return;
          }
          Term term = JenaTerms.term(lo, name.getText());
          for (int i = due.first(node); i != IntLists.END; i = due.next(i)) {
            if (!tests.get(due.value(i)).test(term)) {
              rejected.add(NodeMarks.rejected(constraints.get(due.value(i)).number()), node);
            }
          }
          due.clear(node);
        });
    rejected.sets().forEach(own::addAll);
    return this;
  }

  /** Those of the shapes that have a value here which fails a test. */
  BitSet withRejectedValues(BitSet shapes) {
    BitSet found = new BitSet();
    plan.constraintsOf(shapes)
        .filter(one -> FocusSearch.asksOwners(one) && !rejected(one).isEmpty())
        .forEach(one -> found.set(one.shape()));
    return found;
  }

  /** Answers {@link LinkChecks#ask} with a constraint and a term number for each failed test. */
  Sender answer(Inbox questions) {
    Map<Integer, RoaringBitmap> rejected = new HashMap<>();
    return questions.forward(
        (question, out) -> {
          int node = own.find(question.getLong(), question.getLong());
          PlannedShape shape = plan.shape(question.getInt());
          int asker = question.getInt();
          int term = question.getInt();
          for (Constraint constraint : shape.constraints()) {
            if (FocusSearch.asksOwners(constraint)
                && rejected
                    .computeIfAbsent(constraint.number(), unused -> rejected(constraint))
                    .contains(node)) {
              out.to(asker).putNumber(constraint.number()).putNumber(term);
            }
          }
        });
  }

  /** Notes who fails, and adds up the counts that those shapes were sent whose pairs are spread. */
  Judge receive(BitSet shapes, Inbox verdicts) {
    OwnedNodes.Collector failed = new OwnedNodes.Collector();
    Map<Integer, Int2LongOpenHashMap> counts = new HashMap<>();
    Verdict verdict = new Verdict();
    verdicts.forEach(
        record -> {
          verdict.read(record);
          int node = own.find(verdict.ids.hi(Verdict.FOCUS_ID), verdict.ids.lo(Verdict.FOCUS_ID));
          if (verdict.isCount()) {
            counts
                .computeIfAbsent(verdict.constraint, unused -> new Int2LongOpenHashMap())
                .addTo(node, verdict.count);
          } else {
            failed.add(NodeMarks.failed(verdict.constraint), node);
          }
        });
    failed.sets().forEach(own::addAll);
    for (Constraint constraint : plan.constraintsOf(shapes).toList()) {
      if (constraint.condition() instanceof Count count) {
        Int2LongOpenHashMap sums =
            counts.getOrDefault(constraint.number(), new Int2LongOpenHashMap());
        RoaringBitmap focus = own.get(NodeMarks.focus(constraint.shape()));
        RoaringBitmap spread =
            plan.shape(constraint.shape()).needsWalk() ? focus : own.withoutRows(focus);
        own.addAll(
            NodeMarks.failed(constraint.number()),
            select(spread, node -> !count.allows(sums.get(node))));
      }
    }
    return this;
  }

  /** Decides one shape after the other. Those with links have got their verdicts. */
  Judge decide(int[] shapes) {
    for (int number : shapes) {
      PlannedShape shape = plan.shape(number);
      for (Constraint constraint : shape.constraints()) {
        if (!shape.hasLinks() && LinkChecks.concernsValues(constraint)) {
          own.addAll(NodeMarks.failed(constraint.number()), failingAlone(constraint));
        }
        own.addAll(NodeMarks.failing(number), own.get(NodeMarks.failed(constraint.number())));
      }
    }
    return this;
  }

  /** Sends the offences of reporting shapes that were found here, and so are in no verdict. */
  Sender listOwnOffences() {
    return Links.inTurns(
        plan.reporting().stream()
            .flatMap(shape -> shape.constraints().stream())
            .filter(this::isListedHere)
            .toList(),
        (constraint, out) ->
            own.get(NodeMarks.failed(constraint.number()))
                .forEach(
                    (int node) -> {
                      if (constraint.condition() instanceof Count) {
                        Verdict.plain(out, own.hi(node), own.lo(node), constraint.number());
                      } else {
                        Verdict.value(
                            out,
                            own.hi(node),
                            own.lo(node),
                            constraint.number(),
                            own.hi(node),
                            own.lo(node));
                      }
                    }));
  }

  private boolean isListedHere(Constraint constraint) {
    return constraint.condition() instanceof Count
        || (LinkChecks.concernsValues(constraint) && !plan.shape(constraint.shape()).hasLinks());
  }

  /** For a shape whose focus nodes are their own only values. */
  private RoaringBitmap failingAlone(Constraint constraint) {
    RoaringBitmap rejected = rejected(constraint);
    return constraint.condition() instanceof Count count
        ? select(
            own.get(NodeMarks.focus(constraint.shape())),
            node -> !count.allows(rejected.contains(node) ? 0 : 1))
        : rejected;
  }

  /** The values that fail a constraint's test, by what is known now. */
  private RoaringBitmap rejected(Constraint constraint) {
    RoaringBitmap values = own.get(NodeMarks.values(plan.shape(constraint.shape())));
    ValueTest test = constraint.condition().test();
    if (test instanceof ValueTest.OfId || test instanceof ValueTest.InstanceOf) {
      return RoaringBitmap.andNot(values, passing(values, test));
    } else if (test instanceof Conforms conforms) {
      return RoaringBitmap.or(
          RoaringBitmap.andNot(values, conforming(values, conforms.shapes(), conforms.least())),
          conforming(values, conforms.shapes(), conforms.most() + 1),
          conforming(values, conforms.excluded(), 1));
    }
    return own.get(NodeMarks.rejected(constraint.number()));
  }

  /** For a test of the id or of a class. */
  private RoaringBitmap passing(RoaringBitmap nodes, ValueTest test) {
    if (test instanceof ValueTest.OfId ofId) {
      return select(nodes, node -> ofId.accepts(own.hi(node), own.lo(node)));
    }
    int type = Collections.binarySearch(plan.classes(), ((ValueTest.InstanceOf) test).type());
    return RoaringBitmap.and(nodes, own.get(NodeMarks.instances(type)));
  }

  /** Those of the nodes that conform to at least so many of the shapes. */
  private RoaringBitmap conforming(RoaringBitmap nodes, List<Integer> shapes, int least) {
    if (least > shapes.size()) {
      return new RoaringBitmap();
    }
    // By a number: the nodes that conform to as many of the shapes so far.
    RoaringBitmap[] reached = new RoaringBitmap[least + 1];
    Arrays.setAll(reached, met -> met == 0 ? nodes : new RoaringBitmap());
    for (int i = 0; i < shapes.size(); i++) {
      int needed = Math.max(0, least - (shapes.size() - i));
      for (int met = Math.min(least - 1, i); met >= needed; met--) {
        RoaringBitmap risen = conforming(reached[met], plan.shape(shapes.get(i)));
        reached[met + 1].or(risen);
        reached[met] = RoaringBitmap.andNot(reached[met], risen);
      }
    }
    return reached[least];
  }

  private RoaringBitmap conforming(RoaringBitmap nodes, PlannedShape shape) {
    if (!shape.isPlainOperand()) {
      return RoaringBitmap.andNot(nodes, own.get(NodeMarks.failing(shape.number())));
    }
    RoaringBitmap left = nodes;
    for (Constraint constraint : shape.constraints()) {
      left = passing(left, requireNonNull(constraint.condition().test()));
    }
    return left;
  }

  private static RoaringBitmap select(RoaringBitmap nodes, IntPredicate chosen) {
    RoaringBitmap selected = new RoaringBitmap();
    nodes.forEach(
        (int node) -> {
          if (chosen.test(node)) {
            selected.add(node);
          }
        });
    return selected;
  }
}
