package paramotopy.engine.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import paramotopy.algebra.Degrees;
import paramotopy.algebra.Family;
import paramotopy.engine.builtin.Expansion.Term;

/**
 * The shape of a linear-product start system. Each function is a product of linear factors in given
 * sets of variables, chosen so that such products span every monomial of the function that it
 * stands in for. Then no system of that shape, the user's included, has more isolated roots.
 *
 * @param groups for each variable, its group when the paths are tracked projectively
 * @param diagonal whether each function's factors may all be in its own variable alone
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes it.
record Structure(String name, List<List<Factor>> functions, int[] groups, boolean diagonal) {
  /** As many linear factors as {@code degree}, in the same variables. */
  record Factor(BitSet variables, int degree) {}

  static Structure totalDegree(Family family) {
    int n = family.variables().size();
    return ofGroups("total-degree", family, new int[n], 1);
  }

  static Structure multihomogeneous(Family family) {
    int[] groups = new int[family.variables().size()];
    int first = 0;
    for (int g = 0; g < family.groupSizes().size(); g++) {
      Arrays.fill(groups, first, first + family.groupSizes().get(g), g);
      first += family.groupSizes().get(g);
    }
    return ofGroups("multihomogeneous", family, groups, family.groupSizes().size());
  }

  private static Structure ofGroups(String name, Family family, int[] groups, int count) {
    BitSet[] members = new BitSet[count];
    Arrays.setAll(members, g -> new BitSet());
    for (int i = 0; i < groups.length; i++) {
      members[groups[i]].set(i);
    }
    List<List<Factor>> functions = new ArrayList<>();
    for (int[] degrees : Degrees.of(family.functions(), groups, count)) {
      List<Factor> factors = new ArrayList<>();
      for (int g = 0; g < count; g++) {
        if (degrees[g] > 0) {
          factors.add(new Factor(members[g], degrees[g]));
        }
      }
      functions.add(factors);
    }
    return new Structure(name, functions, groups, count == 1);
  }

  /** Fits the sets to each function's monomials, which pays where functions are sparse. */
  static Structure fitted(List<List<Term>> expansion) {
    List<List<Factor>> functions = new ArrayList<>();
    for (List<Term> function : expansion) {
      List<Term> terms = new ArrayList<>(function);
      terms.sort(Comparator.comparingInt(term -> -term.monomial().length()));
      List<BitSet> sets = new ArrayList<>();
      while (sets.size() < terms.get(0).monomial().length()) {
        sets.add(new BitSet());
      }
      for (Term term : terms) {
        cover(sets, term.monomial());
      }
      List<Factor> factors = new ArrayList<>();
      for (BitSet set : new LinkedHashSet<>(sets)) {
        factors.add(new Factor(set, Collections.frequency(sets, set)));
      }
      functions.add(factors);
    }
    return new Structure("linear-product", functions, new int[expansion.size()], false);
  }

  /**
   * Gives each factor of the monomial a set of its own. One that no free set holds joins the
   * largest, so that the small ones stay small.
   */
  private static void cover(List<BitSet> sets, String monomial) {
    List<BitSet> free = new ArrayList<>(sets);
    free.sort(Comparator.comparingInt(BitSet::cardinality));
    StringBuilder homeless = new StringBuilder();
    for (int k = 0; k < monomial.length(); k++) {
      char variable = monomial.charAt(k);
      int home = 0;
      while (home < free.size() && !free.get(home).get(variable)) {
        home++;
      }
      if (home < free.size()) {
        free.remove(home);
      } else {
        homeless.append(variable);
      }
    }
    for (int k = 0; k < homeless.length(); k++) {
      free.remove(free.size() - 1).set(homeless.charAt(k));
    }
  }

  int groupCount() {
    int last = 0;
    for (int group : groups) {
      last = Math.max(last, group);
    }
    return last + 1;
  }

  /** The number of start roots, or {@link Long#MAX_VALUE} if counting takes more steps. */
  long paths(long steps) {
    double[] total = new double[1];
    Predicate<int[]> count =
        cell -> {
          double product = 1;
          for (int f = 0; f < cell.length; f++) {
            product *= functions.get(f).get(cell[f]).degree();
          }
          total[0] += product;
          return true;
        };
    return new Cells(functions, steps, count).search() ? (long) total[0] : Long.MAX_VALUE;
  }
}
