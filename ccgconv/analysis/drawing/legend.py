"""What the HTML page's legend says of each rule's label, and of each check that a converter makes."""

RULES = {
    "> <": "application, forward and backward",
    ">B <B": "composition",
    ">Bx <Bx": "crossed composition",
    ">Bn <Bn": "composition over several arguments",
    ">S <S >Sx <Sx": "substitution, and crossed substitution",
    ">T <T": "type raising",
    "conj": "a conjunction joins its conjunct",
    "<&>": "coordination",
    "p": "a punctuation mark is absorbed",
    "TC": "a type change, such as from N to NP",
    "H": "a hat category is unpacked",
    "gap": "gapping",
    "?": "no rule licenses the step",
}

CHECKS = {
    "argument": "a subject or an object of the tree is no argument in the derivation",
    "article": "an article takes no noun",
    "auxiliary": "an auxiliary takes something other than its verb phrase",
    "complementiser": "a complementiser has no single clause of a form that suits it",
    "complements": "a verb has over three complements, or “be” has several predicates",
    "conjunct": "unlike phrases are conjoined by a comma alone, or a conjunct has become a modifier",
    "conjunction": "“and” has become a modifier",
    "controller": "a dative is taken for an infinitive's subject, and no enhanced arc says so",
    "fallback": "a phrase has become a modifier for want of a rule, or as its arc crosses another",
    "finite": "the main clause has no finite verb, and is no command",
    "finite-verb": "a finite verb has no feature, or its phrase modifies another verb phrase",
    "gap": "nothing says whether a relative clause lacks an object",
    "not-a-verb": "a word that is no verb heads a verb phrase",
    "preposition": "a word such as “of” has no complement",
    "pronoun": "a subject pronoun modifies a clause",
    "question": "the wh-phrase of a direct question heads no S[wq]",
    "trace": "a trace fills no slot of its own verb or preposition",
    "verb-form": "a modal, “to”, “be” or “have” takes a form that cannot follow it",
}
