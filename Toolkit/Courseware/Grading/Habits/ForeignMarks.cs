using System.Text.RegularExpressions;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// What is rewritten before a text is cut into tokens, in the order of the rows: LaTeX, the comments and signs of other
/// languages, and marks that the lexer would take for a quote or a comment. No row changes what a language accepts,
/// unless it says that this misleads.
/// </summary>
internal static class ForeignMarks
{
    /// <summary>An atom of Datalog.</summary>
    private const string Atom = @"\b\w+ ?\([^()\n]*\)";

    private const string Arrow = @" *(?:→|->|=>|⇒) *";
    private const string Guard = $"(?<guard>{Atom})";
    private const string Guarded = $"(?<atom>{Atom})";
    private const string ForAll = @"(?:∀ ?|\bforall )(?<bound>\w+(?:, ?\w+)*)";

    /// <summary>The start of a statement of IND, after any label.</summary>
    private const string Statement = @"^(?<label>[ \t]*(?:\w+: *)?)";

    private const string Unequal = @"=/=|=!=|!==|[/~¬]=|=\u0338";

    /// <summary>Each sign, and its names in LaTeX.</summary>
    private static readonly Dictionary<string, string> Signs = Respelling.BySynonym(
        "∀ forall", "∃ exists", "∄ nexists", "¬ neg lnot sim", "∧ land wedge", "∨ lor vee", "≠ neq ne", "∈ in",
        "∉ notin", "→ to rightarrow Rightarrow longrightarrow Longrightarrow implies supset", "↦ mapsto", "| mid",
        "↔ iff leftrightarrow Leftrightarrow longleftrightarrow Longleftrightarrow equiv", "⊤ top", "⊥ bot", ": colon",
        "← gets leftarrow Leftarrow", "□ Box square", "◇ Diamond diamond lozenge", "○ bigcirc circ", "⟨ langle",
        "⟩ rangle", "μ mu", "ν nu", "φ phi varphi Phi", "ψ psi", "⊨ models vDash", "∅ emptyset varnothing", "∪ cup",
        "∖ setminus", "≤ le leq", "≥ ge geq", "· cdot", "⊕ oplus veebar", ":= coloneqq triangleq");

    /// <summary>What comes with a text that was copied from a chat or a typeset page.</summary>
    public static Rewriting[] Pasted { get; } =
    [
        new(@"^[ \t]*```.*|\A\s*(?:(?i:answer|solution):(?!-)|[a-z]\) )", ""),
        new("[！-～]", found => $"{(char)(found.Value[0] - '！' + '!')}"),
    ];

    /// <summary>Words in brackets after a whole formula, and the comments of ML.</summary>
    private static readonly Rewriting Remark = new(
        @"(?<=\))\s+\((?!(?i:or|and|but|not|if|unless|maybe)\b)(?:\p{L}+[ ,']+){3,}\p{L}+\.?\)\s*\z|\(\* [^*]*\*\)",
        "");

    public static Rewriting[] Latex { get; } =
    [
        new(@"\\(?:math[a-z]{2,3}|text[a-z]{0,2}|operatorname)\{(?<text>[^{}\n]*)\}", "${text}"),
        new(
            @"[$`]|\\(?:[Bb]igg?[lr]?|left|right|q?quad)(?![a-z])|(?<!/)\\[,;:!\[\]]|(?<![/}\\] ?)\\ (?! *\{)"
            + @"|(?<!/)\\[()]|\\\\$|\\(?:begin|end)\{\w+\*?\}",
            " "),
        new(@"(?<!/)\\(?<sign>[_}&]|\{(?=[^\n]{0,2000}\\\}))", "${sign}"),
        new(@"(?<=\w)_\{(?<index>[0-9]+)\}", "_${index}"),
        new(@"\\not ?=", "≠"),
        new(@"(?<!/)\\(?<name>[A-Za-z]+)", found => Signs.GetValueOrDefault(found.Groups["name"].Value, found.Value)),
    ];

    public static Rewriting[] Temporal { get; } =
    [
        .. Pasted,
        .. Latex,
        new(@"(?<!<)(?:--|==)>(?<=\S[ \t]*...)|(?<kept>--.*)", " ->") { Misleads = true },
        new(@"(?<kept>--.*)|(?://|#).*|/\*[^*]*\*/", ""),
        new(@"(?<=SPEC\s{1,9})NAME\s+\w+\s*:=|^[\w, ]{0,20}(?:⊨|\|=)|^ *[φψΦϕ]\w? *[≡↔]", ""),
        new(@"\b(?<name>\p{Lu}\w*) +min ?=|(?:\b(?:mu|min|lfp) |μ ?)(?<name>\w+) *(?::=?|=(?!>))", "mu ${name}. "),
        new(@"\b(?<name>\p{Lu}\w*) +max ?=|(?:\b(?:nu|max|gfp) |ν ?)(?<name>\w+) *(?::=?|=(?!>))", "nu ${name}. "),
        new(@"\b[AE](?:\[\]|<>)", found => found.Value[0] + (found.Value[^1] == ']' ? "G " : "F ")),
        new(@"(?<!/)\\(?=[AEFGXUW]{1,2}\b)", " "),
        new(Unequal, "!="),
        Remark,
        new(@"\A\s*ltl(?: \w+)? *\{(?<formula>[^{}]*)\}\s*\z", "${formula}"),
        new(@"\[[·•]\]", "[]"),
        new("[<⟨][·•][>⟩]", "<>"),
        new("∼", "¬"),
        new("𝒰", "U"),
        new("[˄⋀]", "∧"),
        new("[˅⋁]", "∨"),
        new("[▢■⃞]", "□"),
        new("[⬦◆⧫⟡♦]", "◇"),
        new(@"[∘◦⚬]|(?<!\w)\(\)", "○"),
        new(@"‹(?<action>\w*)›|[◇◊]_\{?(?<action>\w+)\}?", "<${action}>"),
        new(@"□_\{?(?<action>\w+)\}?", "[${action}]"),
        new(@"\b(?i:weak[-_ ]?until|U_w)\b", "W"),
        new(@"\b(?i:infinitely often)\b", "G F"),
    ];

    /// <summary>The circle for "next", as it is typed. In an exercise about the past, O is "once".</summary>
    public static Rewriting Circle { get; } =
        new(@"(?<kept>--.*)|\bO(?=[ (!¬~□◇])", "X") { Misleads = true, IsNoted = true };

    /// <summary>A modality with a set of actions, as CCS has it.</summary>
    public static Rewriting Actions { get; } = new(
        @"(?<=[<⟨\[]) *\{?(?<action>\p{L}\w*)(?: *, *(?<action>\p{L}\w*))+\}? *(?=[>⟩\]])",
        found => string.Join(" || ", found.Groups["action"].Captures));

    public static Rewriting[] Logic { get; } =
    [
        .. Pasted,
        .. Latex,
        new(@"(?<!\S)-- .*|;(?=\s*\z)", ""),
        new(
            @"(?<kind>\b[lg]fp|\b[LG]FP)(?:_\{| +)(?<relation>\w+), *(?<variables>\w+(?:, *\w+)*)\}?\.?",
            "${kind} ${relation}(${variables}). "),
        new(@"(?<sign>[∀∃])_?\{(?<variables>[\w, ∈]+)\}|(?<sign>[∀∃])_", "${sign}${variables} "),
        new(Unequal, "≠"),
        Remark,
        new("[≈≐]", "="),
        new(@"\bif and only if\b", "↔"),
        new(@"\beither ", ""),
        new(@"(?<sign>[∀∃]) ?\((?<variables>\w(?:, *\w)*)\)", "${sign}${variables} "),
        new(@":(?:⇔|↔|≡|<=>|<->)|[≜≝]|=_?\{?def\b\}?", ":="),
        new(@"[➔➝➞⇨]|\bonly if\b", "→"),
        new(@"::|,? \b(?:such that\b|s\.t\.|it holds that\b)", ":"),
        new(@"\b(?i:there (?:is|exists) no) (?=\w\b)", "∄"),
        new(@"\b(?i:there (?:is|exists) (?:an?|some)) (?=[u-z]\b)", "∃"),
        new(@"\b(?:Not|And|Or|Implies)\b", found => found.Value.ToLowerInvariant()),
        new(@"∃ ?(?:[\^_]?\{?= ?1(?![0-9])\}?|₁)", "∃!"),
        new(@"(?:∃|\bexists) ?[\^_]?\{?(?<sign>=|≥|≤|>=|<=) ?(?<count>[1-6])(?![0-9])\}?", found =>
            $"∃{found.Groups["sign"].Value.Replace(">=", "≥").Replace("<=", "≤")}{found.Groups["count"]} "),

        // TPTP, and the universal quantifier of Copi and Quine.
        new(@"! ?\[(?<variables>[\w, ]+)\] ?:", "∀${variables} "),
        new(@"\? ?\[(?<variables>[\w, ]+)\] ?:", "∃${variables} "),
        new(@"(?<![\w\]'] ?)\((?<variable>[u-z])\)(?= ?[(\[~¬∼])", "(∀${variable})"),
    ];

    public static Rewriting[] FirstOrder { get; } = [.. Logic, new(@"<-(?![->])|[⇐⟵]|(?<=\) ?)<=(?!>|=)", "←")];

    public static Rewriting[] Ind { get; } =
    [
        .. Logic,
        new(@"^ *(?i:input)(?: ?\((?<variables>[\w, ]*)\):?|:(?! *(?:if|\w+ *<-)))", "input ${variables}"),
        new(@"^ *(?<line>[0-9]+)[.)] ", "${line}: "),
        new(Statement + @"(?<kind>exists |forall |[∃∀] ?)(?<names>\w+(?:, *\w+)*)(?=;?[ \t]*(?:%|$))",
            "${label}${names} <- ${kind}"),
        new(Statement + @"(?<names>\w+(?:, *\w+)*) *=(?=[\w, ∃∀]+;?[ \t]*(?:%|$))(?!.*\b(?:then|and|or|goto)\b)"
            + @"(?<!(?:\b(?:if|and|or|not)|[(&|∧∨])\s+[\w, ]+=)",
            "${label}${names} <-"),
        new(@"(?::|(?<=\)))(?= +(?:accept|reject)\b)(?<=\bif\b(?:(?!then|else).){1,200})", " then"),
        new(@"\breturn (?<value>true|false)\b", found => found.Groups["value"].Value == "true" ? "accept" : "reject"),
        new(Statement + @"guess (?<names>\w+(?:, *\w+)*)", "${label}${names} <- exists"),

        // An assignment in the first branch gets a label. Without a second, they meet at a test that does nothing.
        new(@"\bthen (?<first>\w+ *(?:<-|:=|←) *[\w∃∀]+)(?: +else (?<second>accept|reject|goto \w+))?"
            + @"(?!;?\s*else\b)(?=;?[ \t]*(?:%|$))",
            found => $"then goto then_{found.Index} else "
                + (found.Groups["second"].Success ? found.Groups["second"].Value : $"goto after_{found.Index}")
                + $"; then_{found.Index}: {found.Groups["first"]}"
                + (found.Groups["second"].Success ? "" : $"; after_{found.Index}: if false then reject")),

        // The first branch jumps or halts, so a statement in the second may as well follow.
        new(@";?\s{1,80}else(?= +(?:if\b|\w+ *(?:<-|:=|←)))", found => found.Value.Contains('\n') ? "" : ";"),
        new(@";(?=\s*else\b)|(?<=\belse):|\b(?:fi|endif|end if)\b(?=;?[ \t]*$)(?<!(?:goto|then|else) \w+)", ""),
    ];

    public static Rewriting[] Structure { get; } =
    [
        .. Pasted,
        .. Latex,
        .. Comments,
        new(@"^ *(?:Let )?\p{Lu} *= *[(⟨]\p{Lu}\w*(?:, *[^\s,()⟨⟩]+)+[)⟩](?:,? +(?:where|with))?|^ *Let ", ""),
        new(@"\^\{(?<structure>\w)\}", "^${structure}"),
        new(@"\|\p{Lu}\|(?= *= *\{)", "domain"),
        new(@"\bI\((?<name>\w+)\)(?= *= *[{∅])", "${name}"),
        new(@"(?<=[)}]) +(?:and|&) ", ", "),
        new("-->|=>|⟶", "→"),
        new(@"^ *(?:→|->)(?= *=)", "R"),
        new(
            @"^ *(?<name>\w+) *[:=] *(?<rows>\w+(?:, *\w+)+|\([\w, ]+\)(?:,? *\([\w, ]+\))*)(?=\.?[ \t]*$)",
            "${name} = {${rows}}"),
    ];

    public static Rewriting[] Datalog { get; } =
    [
        .. Pasted,
        .. Latex,
        .. Comments,
        new($@"^ *(?:\.(?:in|out)put .*|(?i:query|goal): *{Atom}\.?|{Atom}\?|[\p{{L}} ]+:)(?=[ \t]*$)", ""),
        new("∼", "¬"),
        new(@"\btnot(?= ?\(| \w)", "not"),
        new("[₀-₉]", found => $"{found.Value[0] - '₀'}"),
        new($@"^ *(?:\w+:|[0-9]+[.)]|\([0-9]+\)) +(?={Atom})", ""),
        new(@"\?(?<name>\p{L}\w*)", "V_${name}"),
        new(Unequal, "!="),
        new($@"^(?<head> *{Atom}) *(?:<--?|[<:]=|: -|(?i:if)\b)(?= *(?:$|not\b|[!~¬]|{Atom}))", "${head} :-"),
        new($@";(?=[ \t]*(?:\s*\z|\n\s*{Atom} *:-))", "."),
        new($@"/\\|(?<=\) ?)\^(?= ?(?:{Atom}|not\b|[!~¬]|\w+ ?(?:[!=≠]|<>)))", ","),
        new(@"\\/|\|\|?|(?<=\) )(?:or|OR)\b", ";"),
        new($@"^(?<=(?:\A|\.|%.*)\s*)(?<body>[^:←∀%.\n]{{1,400}}?){Arrow}(?<head>{Atom})(?=\.|[ \t]*$)(?<!forall.*)",
            "${head} :- ${body}"),
        new($@"\bforall ?\( *{Guard}{Arrow}{Guarded} *\)", "forall(${guard}, ${atom})"),
        new(
            $@"{ForAll}[.:]? *(?:\( *{Guard}{Arrow}{Guarded} *\)|{Guard}(?:{Arrow}|\. ){Guarded}(?= *(?:\.|\)|$)))"
            + $@"|\({ForAll}[.:]? *{Guard}\) *{Guarded}"
            + $@"|\bforall\((?<bound>\w+), *{Guard}(?:, *|{Arrow}){Guarded}\)",
            Universal),

        // The conditional literal of clingo. A comma after it would go on with the condition.
        new($@"{Guarded} *: *{Guard}(?= *\.)", "forall(${guard}, ${atom})") { IsNoted = true },
    ];

    /// <summary>Between expressions, "not equal" might be said of their values or of the terms.</summary>
    public static Rewriting[] Prolog { get; } =
    [
        Pasted[0],
        new(@"^:- *use_module\(library\(clp(?:fd|z)\)\)\.", ""),
        new($@"(?<kept>\bop\([\s\S]*)|(?:{Unequal}|!=|<>)(?<=(?:[,(;]|:-|->)\s*\w+ *\S{{2,3}})"
            + @"(?= *(?:\w+|\[\])\s*(?:[,.;)]|->|\z))", @"\=") { IsNoted = true },
        new(@"^(?://|#) .*(?<=(?:\A|\.)\s*.*)", ""),
        new(@"(?<kept>\bop\([\s\S]*)|(?<=^\w+\(.*\) )<-(?=\s)", ":-"),
        new(@"(?<kept>\bop\([\s\S]*)|\bnot(?= +(?:\p{Lu}|\w+\())", @"\+") { IsNoted = true },
    ];

    public static Rewriting[] Rll { get; } =
    [
        Pasted[0],
        new(@"(?<!\S)(?:--|//|# |;;).*|^(?:def|fun|define) (?=[\w?-]+\()", ""),
        new(@"(?<=[\w)\]])(?<!(?:<-|←) *[\w?-]+)[.;](?=[ \t]*(?:%.*)?(?:\s*\z|\n+\w))", ""),
        new(
            @"\b(?:IF|THEN|ELSE|AND|OR|NOT|NIL|If|Then|Else|Nil|True|False)\b",
            found => found.Value.ToLowerInvariant()),
        new(@"\b(?:elif|elsif|elseif)\b", "else if"),
        new(@"(?<=[)\]]\s+)(?:fi|endif)\b(?! *[=(])", ""),
        new(@"(?<=(?:<-|←) *\w+) in\b", ";"),
        new(@"#0\b", "[]"),
        new(@"(?<![\w?)\]] ?)\(\)|(?<=(?:then|else) )\(\)", "[]"),
        new($"{Unequal}|!=|<>", "≠"),
        new(@"\+\+", "⧺"),
        new("::", ":"),
    ];

    public static Rewriting[] Smv { get; } =
    [
        Pasted[0],
        new(@"\b1(?= *:(?!=))(?<=(?:;|\bcase)(?:\s|--.*\n)*1)", "TRUE") { IsNoted = true },
        new($"{Unequal}|<>|≠", "!="),
        new(@"(?<sign>[=&|])\k<sign>", "${sign}"),
    ];

    /// <summary>In a formula about an SMV model, <c>&lt;&gt;</c> is the diamond.</summary>
    public static Rewriting[] SmvFormula { get; } =
        [.. Pasted, .. Latex, new(Unequal, "!="), new(@"(?<sign>[=&|])\k<sign>", "${sign}")];

    /// <summary>A constraint of CLP(FD), which our Prolog cannot run.</summary>
    public static Rewriting Constraint { get; } = new(@"#(?:\\?=|[<>])", "");

    /// <summary>The comments of other languages in Datalog, and primes, which its lexer takes for quotes.</summary>
    private static Rewriting[] Comments =>
    [
        new(@"(?://|#|--(?!>))(?<=(?:^|[.,])[ \t]*..?).*", ""),
        new(
            @"\b(?<name>\p{Lu}\w*|\p{Ll}[0-9]?)(?<primes>['′’]+)",
            found => $"{found.Groups["name"]}_{found.Groups["primes"].Length}"),
    ];

    /// <summary>
    /// Our <c>forall</c> binds the variables that the rest of the rule does not have, so those must be the ones listed.
    /// </summary>
    private static string Universal(Match found)
    {
        string rest = $"{found.Result("$`").Split('.')[^1]} {found.Result("$'").Split('.')[0]}";
        string outside = Regex.Replace(rest, $@"%.*|{ForAll}[.:]? *\(.*?\) *\)", "");
        var bound = Words(found.Groups["guard"].Value.Split('(')[1]).Except(Words(outside));
        return bound.ToHashSet().SetEquals(Words(found.Groups["bound"].Value))
            ? found.Result("forall(${guard}, ${atom})")
            : found.Value;

        static IEnumerable<string> Words(string text) => Regex.Matches(text, @"\b(?:\p{Lu}\w*|\w[0-9]?)\b(?!\()")
            .Select(word => word.Value);
    }
}
