package dev.decorum.dlang.export;

import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.resolve.Requirements;
import dev.decorum.dlang.resolve.Resolver;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.facts.Term;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Writes what each {@code static assert(Implements!(...))} compares. */
final class ClaimExporter {
  private final Resolver resolver;
  private final Facts facts;
  private final Reach reach;
  private final NavigableMap<Integer, Integer> spans = new TreeMap<>();

  ClaimExporter(Resolver resolver, Facts facts, Reach reach) {
    this.resolver = resolver;
    this.facts = facts;
    this.reach = reach;
  }

  /** Returns the start and end of each claim. */
  NavigableMap<Integer, Integer> spans() {
    return spans;
  }

  void export() throws InterruptedException {
    List<Requirements.Assertion> assertions = resolver.requirements.assertions;
    for (int i = 0; i < assertions.size(); i++) {
      Decl.StaticAssert declaration = assertions.get(i).declaration();
      Instance instance = assertions.get(i).scope().instance;
      Requirements.Claims claims = resolver.requirements.claimsOf(assertions.get(i));
      if (!claims.others) {
        spans.put(declaration.at(), declaration.end());
      }
      for (Requirements.Claim claim :
          instance == null || instance.certain ? claims.all : List.<Requirements.Claim>of()) {
        try {
          export(declaration.at(), claim, resolver.requirements.pairingOf(claim));
        } catch (Unresolved failure) {
          facts.add("d_unresolved_claim", facts.site(declaration.at()), Facts.describe(failure));
        }
        reach.complete();
      }
    }
  }

  private void export(int at, Requirements.Claim claim, Requirements.Pairing pairing) {
    Term site = facts.site(at);
    facts.add(
        "d_claim",
        site,
        pairing.model().toString(),
        pairing.wanted().toString(),
        claim.negated() ? 1 : 0);
    pairing
        .offers()
        .forEach(
            (member, offers) -> {
              Term wanted = facts.newEntity();
              facts.add("d_wants", site, wanted, member.name, facts.place(member.at));
              List<List<String>> labels = resolver.requirements.requiredOf(member);
              for (int label = 0; label < labels.size(); label++) {
                facts.add("d_requirement", wanted, label);
                for (int order = 0; order < labels.get(label).size(); order++) {
                  facts.add("d_requires", wanted, label, order, labels.get(label).get(order));
                }
              }
              for (Function offer : offers) {
                reach.add(offer);
                facts.add("d_offers", wanted, facts.entity(offer));
              }
            });
  }
}
