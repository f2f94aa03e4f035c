using Kleene.Core;
using Kleene.Datalog.Clingo;
using Kleene.Datalog.Functors;
using Kleene.Datalog.Souffle;

namespace Kleene.Datalog;

/// <summary>Writes Datalog so that it reads back with the same meaning.</summary>
internal static class DatalogPrinter
{
    /// <summary>The declarations, if the dialect has them, and then one rule a line.</summary>
    public static string Print(DatalogProgram program) =>
        (program.Dialect == Dialect.Clingo
            ? ClingoPrinter.Shown(program)
            : string.Concat(program.Declarations.Select(DeclarationPrinter.Print)))
        + string.Concat(program.Rules.Select(rule => CommentOf(rule) + Print(rule, program.Dialect) + "\n"))
        + program switch
        {
            { Question: null } => "",
            { Dialect: Dialect.Prolog } => $"?- {Print(program.Question)}.\n",
            { Dialect: Dialect.Clingo } => $"% Clingo cannot say what is asked: {Print(program.Question)}\n",
            _ => $"// Soufflé cannot say what is asked: {Print(program.Question, program.Dialect)}\n",
        };

    public static string Print(Rule rule) => Print(rule, Dialect.Prolog);

    public static string Print(Literal literal) => Print(literal, Dialect.Prolog);

    public static string Print(Term term) => Print(term, Dialect.Prolog);

    public static string Print(Rule rule, Dialect dialect) =>
        dialect == Dialect.Clingo && Constraints.IsOne(rule) ? $":- {Print(rule.Body, dialect)}."
        : rule.Body.Count == 0 ? $"{Print(rule.Head, dialect)}."
        : $"{Print(rule.Head, dialect)} :- {Print(Spellings.WithPlainScopes(rule).Body, dialect)}.";

    public static string Print(Literal literal, Dialect dialect) => literal switch
    {
        Negation negation => (dialect == Dialect.Souffle ? "!" : "not ") + Print(negation.Atom, dialect),
        Universal universal => $"forall({Print(universal.Guard, dialect)}, {Print(universal.Consequent, dialect)})",
        Comparison(var sign, Operation { Operator: Operator.Contains or Operator.Matches } test, _) =>
            (sign == Comparator.Equal ? "" : "!") + Print(test, dialect),
        Comparison(var comparator, var left, var right) =>
            $"{Print(left, dialect)} {Notation.Spell(comparator, dialect)} {Print(right, dialect)}",
        Aggregate aggregate when dialect == Dialect.Clingo =>
            ClingoPrinter.Aggregate(aggregate, Print(aggregate.Body, dialect)),
        Aggregate aggregate => PrintAggregate(aggregate, dialect),
        _ => PrintAtom((Atom)literal, dialect),
    };

    public static string Print(Term term, Dialect dialect) => term switch
    {
        Variable variable => variable.Name,
        Constant constant when dialect == Dialect.Prolog => FactPrinter.Element(constant.Name),
        Constant constant when dialect == Dialect.Clingo => ClingoPrinter.Element(constant.Name, constant.IsQuoted),
        Constant { IsFloat: true } constant => Floats.Numeral(constant.Name),
        Constant constant when constant.IsQuoted || Elements.AsInteger(constant.Name) is null =>
            FactPrinter.Quote(constant.Name, '"'),
        Constant constant => constant.Name,
        Operation operation => PrintOperation(operation, dialect),
        _ => "_",
    };

    private static string CommentOf(Rule rule) => rule.Comment is null ? "" : $"% {rule.Comment}\n";

    private static string Print(IEnumerable<Literal> body, Dialect dialect) =>
        string.Join(", ", body.Select(literal => Print(literal, dialect))
            .DefaultIfEmpty(dialect == Dialect.Clingo ? "#true" : "true"));

    private static string PrintAtom(Atom atom, Dialect dialect)
    {
        string arguments = $"({string.Join(',', atom.Arguments.Select(argument => Print(argument, dialect)))})";
        string name =
            dialect == Dialect.Clingo ? ClingoNames.Written(atom.Predicate) : FactPrinter.Name(atom.Predicate);
        return dialect == Dialect.Souffle
            ? atom.Predicate + arguments
            : name + (atom.Arguments.Count == 0 ? "" : arguments);
    }

    private static string PrintAggregate(Aggregate aggregate, Dialect dialect)
    {
        string value = aggregate.Value is null ? "" : $"{Print(aggregate.Value, dialect)} ";
        string body = Print(aggregate.Body, dialect);
        return $"{aggregate.Result.Name} = {Notation.Spell(aggregate.Aggregator)} {value}: {{ {body} }}";
    }

    private static string PrintOperation(Operation operation, Dialect dialect)
    {
        string symbol = Notation.Spell(operation.Operator, dialect);
        int precedence = Notation.PrecedenceOf(operation.Operator, dialect);
        if (precedence == Notation.Operand)
        {
            string arguments = string.Join(',', ArgumentsOf(operation).Select(term => Print(term, dialect)));
            return operation.Operator == Operator.Absolute ? $"|{arguments}|" : $"{symbol}({arguments})";
        }

        bool groupsToTheRight = precedence == Notation.Power;
        string left = PrintOperand(operation.Left, precedence + (groupsToTheRight ? 1 : 0), dialect);
        string right = PrintOperand(operation.Right, precedence + (groupsToTheRight ? 0 : 1), dialect);
        return $"{left} {symbol} {right}";
    }

    private static Term[] ArgumentsOf(Operation call) => call switch
    {
        (Operator.Take, Operation(Operator.Skip, var text, var start), var length) => [text, start, length],
        (Operator.Take, var text, var length) => [text, new Constant("0"), length],
        (Operator.Skip, var text, var start) => [text, start, new Constant("-1")],
        (Operator.Step, Operation(Operator.Range, var from, var to), var step) => [from, to, step],
        (Operator.Absolute or Operator.Length or Operator.ToNumber or Operator.ToText or Operator.ToFloat, _, _) =>
            [call.Left],
        _ => [call.Left, call.Right],
    };

    private static string PrintOperand(Term term, int leastPrecedence, Dialect dialect)
    {
        int precedence = term switch
        {
            Operation operation => Notation.PrecedenceOf(operation.Operator, dialect),
            Constant constant when constant.Name.StartsWith('-') => Notation.Power,
            _ => Notation.Operand,
        };
        return precedence < leastPrecedence ? $"({Print(term, dialect)})" : Print(term, dialect);
    }
}
