package dev.decorum.dlang.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredicateTransition;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;
import org.jspecify.annotations.Nullable;

/**
 * Takes the first alternative that can start with the next token and whose leading predicates hold.
 *
 * <p>ANTLR's own prediction reads ahead until the alternatives differ, and asks predicates only
 * then. D's types and expressions can look alike for pages, so here the predicates come first.
 */
final class GuardedPrediction extends ParserATNSimulator {
  private static final int TOKEN_TYPES = DParser._ATN.maxTokenType + 2;

  /** Filled on demand. Threads that race compute equal, immutable entries. */
  private static final @Nullable Choices[] TABLE =
      new Choices[DParser._ATN.getNumberOfDecisions() * TOKEN_TYPES];

  private record Route(int alternative, List<PredicateTransition> guards) {}

  private record Choices(List<Route> routes) {}

  GuardedPrediction(Parser parser) {
    super(parser, parser.getATN(), new DFA[0], new PredictionContextCache());
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    int token = input.LA(1);
    int slot = decision * TOKEN_TYPES + token + 1;
    Choices choices = TABLE[slot];
    if (choices == null) {
      choices = choicesOf(atn.getDecisionState(decision), token);
      TABLE[slot] = choices;
    }
    for (Route route : choices.routes) {
      if (holds(route.guards)) {
        return route.alternative;
      }
    }
    throw new NoViableAltException(parser);
  }

  private boolean holds(List<PredicateTransition> guards) {
    for (PredicateTransition guard : guards) {
      if (!parser.sempred(null, guard.ruleIndex, guard.predIndex)) {
        return false;
      }
    }
    return true;
  }

  private Choices choicesOf(ATNState decision, int token) {
    Set<Route> routes = new LinkedHashSet<>();
    for (int i = 0; i < decision.getNumberOfTransitions(); i++) {
      follow(decision.transition(i).target, List.of(), new Route(i + 1, List.of()), token, routes);
    }
    return new Choices(List.copyOf(routes));
  }

  /** The end of the deciding rule admits any token, which the calling rule then judges. */
  private void follow(
      ATNState state, List<ATNState> returns, Route route, int token, Set<Route> routes) {
    if (state instanceof RuleStopState) {
      if (returns.isEmpty()) {
        routes.add(route);
      } else {
        int last = returns.size() - 1;
        follow(returns.get(last), returns.subList(0, last), route, token, routes);
      }
      return;
    }
    for (Transition step : state.getTransitions()) {
      if (step instanceof RuleTransition call) {
        follow(call.target, with(returns, call.followState), route, token, routes);
      } else if (step instanceof PredicateTransition guard) {
        Route guarded = new Route(route.alternative, with(route.guards, guard));
        follow(guard.target, returns, guarded, token, routes);
      } else if (step.isEpsilon()) {
        follow(step.target, returns, route, token, routes);
      } else if (step.matches(token, Token.EOF, atn.maxTokenType)) {
        routes.add(route);
      }
    }
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
