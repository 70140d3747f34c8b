package fluid.engine.load;

import fluid.id.Id;
import fluid.id.TermKind;

/** The term ids of one statement, in an object that is reused. An id that is not needed is zero. */
public final class StatementIds {
  /** Stands for every literal, where no relation tells literals apart. */
  public static final Id ANY_LITERAL = new Id(0, 2);

  public long subjectHi;
  public long subjectLo;
  public long predicateHi;
  public long predicateLo;
  public long objectHi;
  public long objectLo;
  public long sourceHi;
  public long sourceLo;

  public void setSubject(long hi, long lo) {
    subjectHi = hi;
    subjectLo = lo;
  }

  public void setPredicate(long hi, long lo) {
    predicateHi = hi;
    predicateLo = lo;
  }

  public void setObject(long hi, long lo) {
    objectHi = hi;
    objectLo = lo;
  }

  public void setSource(long hi, long lo) {
    sourceHi = hi;
    sourceLo = lo;
  }

  public boolean hasSubject(long hi, long lo) {
    return subjectLo == lo && subjectHi == hi;
  }

  public boolean hasPredicate(Id id) {
    return predicateLo == id.lo() && predicateHi == id.hi();
  }

  public boolean hasSource(long hi, long lo) {
    return sourceLo == lo && sourceHi == hi;
  }

  public boolean hasObject() {
    return (objectHi | objectLo) != 0;
  }

  public boolean hasAnyLiteral() {
    return objectHi == ANY_LITERAL.hi() && objectLo == ANY_LITERAL.lo();
  }

  public boolean objectIsResource() {
    return hasObject() && TermKind.isResource(objectLo);
  }
}
