package paramotopy.input;

import paramotopy.algebra.Printer;

/**
 * Cuts an expression into tokens, holding one at a time. As in Bertini, blanks count for nothing,
 * even inside a name or a number.
 */
final class Lexer {
  enum Kind {
    NUMBER,
    NAME,
    SYMBOL,
    END
  }

  private final Source source;
  private final int limit;
  private final StringBuilder taken = new StringBuilder();
  private Kind kind = Kind.END;
  private String text = "";
  private Span span;
  private Span previous;
  private int position;

  Lexer(Source source, Span expression) {
    this.source = source;
    this.limit = expression.to();
    this.position = expression.from();
    this.span = new Span(position, position);
    this.previous = span;
    advance();
  }

  Kind kind() {
    return kind;
  }

  /** The token without blanks; {@code ^} for {@code **}. */
  String text() {
    return text;
  }

  Span span() {
    return span;
  }

  /** Where the token before this one is. */
  Span previous() {
    return previous;
  }

  boolean is(char symbol) {
    return kind == Kind.SYMBOL && text.charAt(0) == symbol;
  }

  /** Moves past the token if it is this symbol. */
  boolean accept(char symbol) {
    boolean found = is(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  void advance() {
    previous = span;
    taken.setLength(0);
    int from = skipBlanks(position);
    char first = peek(0);
    if (from == limit) {
      kind = Kind.END;
      from = position;
    } else if (Texts.isDigit(first) || (first == '.' && Texts.isDigit(peek(1)))) {
      kind = Kind.NUMBER;
      number();
    } else if (Printer.isNameCharacter(first, true)) {
      kind = Kind.NAME;
      while (Printer.isNameCharacter(peek(0), false)) {
        take();
      }
    } else {
      kind = Kind.SYMBOL;
      take();
      if ((first == '*' && peek(0) == '*') || (Character.isHighSurrogate(first) && peek(0) != 0)) {
        take();
      }
    }
    text = "**".contentEquals(taken) ? "^" : taken.toString();
    span = new Span(from, position);
  }

  private void number() {
    digits();
    if (peek(0) == '.') {
      take();
      digits();
    }
    if (peek(0) == 'e' || peek(0) == 'E') {
      boolean signed = peek(1) == '+' || peek(1) == '-';
      if (Texts.isDigit(peek(signed ? 2 : 1))) {
        take();
        take();
        digits();
      }
    }
  }

  private void digits() {
    while (Texts.isDigit(peek(0))) {
      take();
    }
  }

  private void take() {
    position = skipBlanks(position);
    taken.append(source.at(position++));
  }

  /** The character after so many others that are not blank; 0 past the end. */
  private char peek(int ahead) {
    int at = skipBlanks(position);
    for (int i = 0; i < ahead && at < limit; i++) {
      at = skipBlanks(at + 1);
    }
    return at < limit ? source.at(at) : 0;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < limit && source.isBlank(at)) {
      at++;
    }
    return at;
  }
}
