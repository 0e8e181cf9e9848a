package paramotopy.input;

import java.util.Locale;
import java.util.Set;
import paramotopy.algebra.Expr;
import paramotopy.input.Lexer.Kind;

/**
 * Parses one expression by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom {"^" (atom | ("+" | "-") signed)}
 * atom    = number | name | name "(" sum ["," sum] ")" | "(" sum ")"
 * </pre>
 *
 * <p>So {@code ^} associates to the left, as in Bertini.
 */
final class ExpressionParser {
  private static final Set<String> FUNCTIONS = Set.of("sin", "cos", "tan", "exp", "pow", "sqrt");
  private static final String MISSING_SEMICOLON = "End the statement with ';'.";

  private final Source source;
  private final Scope scope;
  private final Arithmetic arithmetic;
  private final Lexer lexer;
  private int depth;

  private ExpressionParser(Source source, Span span, Scope scope, Arithmetic arithmetic) {
    this.source = source;
    this.scope = scope;
    this.arithmetic = arithmetic;
    this.lexer = new Lexer(source, span);
  }

  static Expr parse(Source source, Span span, Scope scope, Arithmetic arithmetic) {
    ExpressionParser parser = new ExpressionParser(source, span, scope, arithmetic);
    Expr value = parser.sum();
    if (parser.lexer.kind() != Kind.END) {
      throw parser.leftOver();
    }
    return value;
  }

  private Expr sum() {
    Span start = lexer.span();
    Expr value = product();
    while (lexer.is('+') || lexer.is('-')) {
      boolean plus = lexer.is('+');
      lexer.advance();
      value = arithmetic.add(value, plus, product(), since(start));
    }
    return value;
  }

  private Expr product() {
    Span start = lexer.span();
    Expr value = signed();
    while (true) {
      if (lexer.accept('*')) {
        value = arithmetic.multiply(value, signed(), since(start));
      } else if (lexer.accept('/')) {
        Span divisor = lexer.span();
        value = arithmetic.divide(value, signed(), since(divisor));
      } else {
        return value;
      }
    }
  }

  private Expr signed() {
    if (++depth > Limits.NESTING + 1) {
      throw source.error(
          lexer.span(),
          "brackets and signs are nested more than " + Limits.NESTING + " deep, the limit",
          "Name the inner parts as subfunctions, on lines after the parameters.");
    }
    Span start = lexer.span();
    Expr value;
    if (lexer.accept('-')) {
      value = arithmetic.negate(signed(), since(start));
    } else if (lexer.accept('+')) {
      value = signed();
    } else {
      value = atom();
      for (int powers = 1; lexer.accept('^'); powers++) {
        Expr exponent = lexer.is('+') || lexer.is('-') ? signed() : atom();
        value = arithmetic.power(value, exponent, since(start));
        if (powers == 2) {
          source.notice(start, "a^b^c is read as (a^b)^c, as Bertini reads it.");
        }
      }
    }
    depth--;
    return value;
  }

  private Expr atom() {
    Span start = lexer.span();
    String text = lexer.text();
    Kind kind = lexer.kind();
    if (lexer.accept('(')) {
      Expr value = sum();
      close(start);
      return value;
    }
    if (kind != Kind.NUMBER && kind != Kind.NAME) {
      throw missingOperand();
    }
    lexer.advance();
    if (kind == Kind.NAME && lexer.is('(') && FUNCTIONS.contains(text)) {
      return call(text, start);
    }
    boolean hasBlanks = text.length() < start.to() - start.from();
    if (kind == Kind.NAME && !scope.knows(text)) {
      throw unknown(text, start, hasBlanks);
    }
    if (hasBlanks) {
      source.notice(
          start,
          source.quote(start) + " is read as " + Texts.quote(text) + ", since blanks are ignored.");
    }
    return kind == Kind.NUMBER ? arithmetic.literal(text, start) : scope.value(text, start);
  }

  private Expr call(String function, Span name) {
    Span open = lexer.span();
    lexer.advance();
    Expr argument = sum();
    if (!function.equals("pow")) {
      close(open);
      return arithmetic.apply(function, argument, since(name));
    }
    if (!lexer.accept(',')) {
      throw source.error(lexer.span(), "pow needs two arguments", "Write pow(a, b), or a^b.");
    }
    Expr exponent = sum();
    close(open);
    return arithmetic.power(argument, exponent, since(name));
  }

  private void close(Span open) {
    if (lexer.kind() == Kind.END) {
      throw source.error(open, "this '(' is never closed", "Add the missing ')'.");
    }
    if (!lexer.accept(')')) {
      throw leftOver();
    }
  }

  private Span since(Span start) {
    return start.through(lexer.previous());
  }

  private InputException unknown(String name, Span span, boolean hasBlanks) {
    if (hasBlanks) {
      Span first = source.word(span.from(), span.to());
      return missingOperator(first, source.word(first.to(), span.to()));
    }
    if (FUNCTIONS.contains(name)) {
      return source.error(span, name + " needs brackets", "Write " + name + "(...).");
    }
    if (lexer.is('(')) {
      String lower = name.toLowerCase(Locale.ROOT);
      return source.error(
          span,
          "there is no function " + Texts.quote(name),
          FUNCTIONS.contains(lower)
              ? "Write " + lower + "."
              : "The functions are sin, cos, tan, exp, pow and sqrt.");
    }
    return scope.undefined(name, span);
  }

  private InputException missingOperand() {
    if (lexer.kind() == Kind.END) {
      return source.error(
          lexer.span(),
          "the expression ends too soon",
          "Complete it. A function must be on one line; a long one can use subfunctions.");
    }
    if ("*/^),=".contains(lexer.text())) {
      return source.error(
          lexer.span(),
          "expected a number, a name or '(' before " + source.quote(lexer.span()),
          "Add what is missing, or remove this. A comment begins with %.");
    }
    return strayCharacter();
  }

  /** Explains a token that follows a complete expression. */
  private InputException leftOver() {
    Span span = lexer.span();
    if (lexer.kind() != Kind.SYMBOL || lexer.is('(')) {
      return missingOperator(lexer.previous(), source.word(span.from(), span.to()));
    }
    return lexer.is(')')
        ? source.error(span, "this ')' closes nothing", "Remove it, or add the missing '('.")
        : strayCharacter();
  }

  private InputException missingOperator(Span left, Span right) {
    if (source.line(left.from()) != source.line(right.from())) {
      return source.error(
          left.end(), "there is no ';' or operator before the next line", MISSING_SEMICOLON);
    }
    String a = source.code(left).equals(")") ? "(...)" : source.code(left);
    String b = source.code(right).equals("(") ? "(...)" : source.code(right);
    b = (b.equals("i") || b.equals("j")) && !scope.knows(b) ? "I" : b;
    Span both = left.through(right);
    return source.error(
        both,
        "an operator is missing in " + source.quote(both),
        "For a product, write " + (a.length() + b.length() < 60 ? a + "*" + b : "a*b") + ".");
  }

  private InputException strayCharacter() {
    String fix =
        switch (lexer.text()) {
          case "=" ->
              "Write a function as one expression that equals zero: for a = b, write a - (b)."
                  + " A statement has one '=' and ends with ';'.";
          case "," ->
              "Write decimals with a point, as in 0.5. If this line lists variables, check the"
                  + " number of functions on the first line.";
          case ";" -> "Put each function on a line of its own.";
          case "[", "]", "{", "}" -> "Group with round brackets only.";
          case "." -> "A number has at most one point, and the operators are + - * / ^.";
          case "\u00B2", "\u00B3" -> "Write powers as x^2.";
          case "\u03C0" -> "Write Pi.";
          default -> "The operators are + - * / ^. " + Scope.NAME_RULE;
        };
    return source.error(lexer.span(), "unexpected " + Texts.quote(lexer.text()), fix);
  }
}
