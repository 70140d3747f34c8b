package fluid.reference;

/** A triple with one of its sources. */
record Statement(Triple triple, Node source) {}
