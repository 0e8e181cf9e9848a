package paramotopy.algebra;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Finds functions whose variables cancel, such as {@code (x+1)^2 - x^2 - 2*x}, without expanding
 * them. They are evaluated modulo primes, where no term is lost to rounding however small it is.
 */
public final class Residues {
  /** Each is 5 modulo 8, so that 2^((p-1)/4) is a square root of -1. */
  private static final long[] PRIMES = {2147483629, 2147483549, 2147483477};

  private Residues() {}

  /** The positions of the functions that take different values as the variables change. */
  public static BitSet varying(List<Expr> functions) {
    List<Expr> nodes = Graph.inOrder(functions);
    BitSet varying = new BitSet();
    for (int i = 0; i < PRIMES.length && varying.cardinality() < functions.size(); i++) {
      long[] here = evaluate(nodes, PRIMES[i], 1);
      long[] there = evaluate(nodes, PRIMES[i], 2);
      for (int f = 0; f < functions.size(); f++) {
        int id = functions.get(f).id();
        if (here[id] != there[id]) {
          varying.set(f);
        }
      }
    }
    return varying;
  }

  private static long[] evaluate(List<Expr> nodes, long prime, long draw) {
    BigInteger modulus = BigInteger.valueOf(prime);
    SplittableRandom variables = new SplittableRandom(prime + draw);
    SplittableRandom others = new SplittableRandom(prime);
    long[] values = new long[nodes.get(nodes.size() - 1).id() + 1];
    for (Expr node : nodes) {
      long a = node.op().arity() > 0 ? values[node.left().id()] : 0;
      long b = node.op().arity() > 1 ? values[node.right().id()] : 0;
      long value =
          switch (node.op()) {
            case NUMBER ->
                node.number().numerator().mod(modulus).longValue()
                    * inverse(node.number().denominator().mod(modulus).longValue(), prime);
            case IMAGINARY_UNIT -> power(2, (prime - 1) / 4, prime);
            case VARIABLE -> variables.nextLong(prime);
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case NEGATE -> -a;
            case RECIPROCAL -> inverse(a, prime);
            // Taken to be unrelated to each other, which can hide a cancellation but not invent
            // one.
            case PARAMETER, PI, SIN, COS, EXP, REAL_POWER -> others.nextLong(prime);
          };
      values[node.id()] = Math.floorMod(value, prime);
    }
    return values;
  }

  private static long inverse(long value, long prime) {
    return value == 1 ? 1 : power(value, prime - 2, prime);
  }

  private static long power(long base, long exponent, long prime) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : result * square % prime;
      square = square * square % prime;
    }
    return result;
  }
}
