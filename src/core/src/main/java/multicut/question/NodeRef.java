package multicut.question;

/** A node as its source hands it out. Its {@code toString} names it in a message. */
public interface NodeRef extends Pair.End {}
