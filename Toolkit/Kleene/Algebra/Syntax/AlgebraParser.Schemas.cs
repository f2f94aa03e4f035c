using Kleene.Core;

namespace Kleene.Algebra;

// Relations with their columns, keys and foreign keys.
internal sealed partial class AlgebraParser
{
    private static readonly string[] NumberTypes = ["number", "int", "integer"];
    private static readonly string[] Types = [.. NumberTypes, "text", "string", "date"];

    private readonly List<RelationSchema> relations = [];
    private readonly List<Key> keys = [];
    private readonly List<ForeignKey> foreignKeys = [];

    private Schema Declared => new([.. relations]) { Keys = [.. keys], ForeignKeys = [.. foreignKeys] };

    /// <summary>The schema that a text declares. The text may go on with definitions and an expression.</summary>
    public static Schema? ParseSchema(SourceText source, DiagnosticBag diagnostics, Limits limits, bool isAlone = true)
    {
        var parser = new AlgebraParser(source, diagnostics, limits);
        if (parser.ParseAll() && isAlone && (parser.definitions.FirstOrDefault() ?? (Node?)parser.result) is { } more)
        {
            diagnostics.NotADeclaration(more.Span);
        }

        return parser.Failed ? null : parser.Declared;
    }

    /// <summary>A text may repeat a given relation, and may give its columns other names.</summary>
    private Schema Within(Schema given)
    {
        return given with { Relations = [.. given.Relations.Select(AsRepeated)] };

        RelationSchema AsRepeated(RelationSchema relation)
        {
            var own = relations.Find(one => given.Find(one.Name) == relation);
            if (own is null || own.Columns.ToHashSet(StringComparer.OrdinalIgnoreCase).SetEquals(relation.Columns))
            {
                return relation;
            }

            if (own.Columns.Count != relation.Columns.Count)
            {
                Diagnostics.DeclaredOtherwise(own.Span, relation);
            }

            return relation with { Columns = own.Columns };
        }
    }

    /// <param name="closer">How far ahead the brackets after a name end; 0 if there are none.</param>
    private bool TryParseDeclaration(int closer)
    {
        bool beginsKey = IsWord(Current, "key") && IsName(Peek()) && Peek(2).Is("(") && OnOneLine(Current, Peek());
        if (beginsKey || (IsWord(Current, "primary") && IsWord(Peek(), "key")))
        {
            AcceptWord("primary");
            Advance();
            keys.Add(ParseKey());
        }
        else if (IsWord(Current, "foreign") && IsWord(Peek(), "key"))
        {
            ParseForeignKey();
        }
        else if (IsName(Current) && Peek().Is("(") && OnOneLine(Current, Peek()) && !IsCall(closer))
        {
            ParseRelation();
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>Whether an operator's word and its brackets are no declaration, as <c>closure(e)</c> is none.</summary>
    private bool IsCall(int closer)
    {
        if (Notation.SymbolOf(Current) is not { } symbol)
        {
            return false;
        }

        Token[] inside = [.. Enumerable.Range(2, Math.Max(0, closer - 2)).Select(At)];
        bool isList = closer > 0 && inside.All(token => token.Kind == TokenKind.Name || token.Text is "," or ":");
        return !isList || IsSubscriptAt(1) || symbol switch
        {
            Notation.Closure => inside is [_],
            "π" or "σ" => false,
            _ => inside is [var left, _, var right]
                && knownNames.Contains(right.Text) && (symbol == "ρ" || knownNames.Contains(left.Text)),
        };
    }

    private void ParseRelation()
    {
        var word = Advance();
        string name = word.Kind == TokenKind.Name ? Notation.InData(word.Text) : word.Text;
        Advance();
        var columns = Current.Is(")") ? [] : ParseList(() => (Name: ParseColumnWord(), IsNumber: ParseType()));
        Expect(")", "A line such as takes(student, course) names a relation's columns. To keep some, write π[a](r).");
        var relation = new RelationSchema(name, [.. columns.Select(column => column.Name)])
        {
            Numbers = [.. Enumerable.Range(0, columns.Count).Where(place => columns[place].IsNumber)],
            Span = From(word),
        };
        if (OnOneLine(Previous, Current) && Notation.OperatorOf(Current.Text) is not null)
        {
            Diagnostics.ColumnsInExpression(relation.Span, word.Text);
            throw GiveUp();
        }

        if (name == Structure.DomainPredicate || relations.Exists(other => other.Name == name))
        {
            Diagnostics.NameTaken(word.Span, name);
        }

        Heading.CheckDistinct(relation.Columns, relation.Span, Diagnostics);
        relations.Add(relation);
        knownNames.Add(name);
    }

    private bool ParseType()
    {
        if (!Accept(":"))
        {
            return false;
        }

        string type =
            Array.Find(Types, AcceptWord) ?? throw Unexpected("a type", Spelling.Suggest(Current.Text, Types));
        return NumberTypes.Contains(type);
    }

    private void ParseForeignKey()
    {
        var first = Advance();
        Advance();
        var from = ParseKey();
        if (!AcceptWord("references") && !Accept("→"))
        {
            throw Unexpected("'references'", "Write it as in: foreign key takes(sid) references student(sid)");
        }

        var to = ParseKey();
        if (from.Columns.Count != to.Columns.Count)
        {
            Diagnostics.UnevenForeignKey(From(first), from.Columns.Count, to.Columns.Count);
        }

        foreignKeys.Add(new ForeignKey(from, to));
    }

    private Key ParseKey()
    {
        const string Remedy = "Name a relation and some of its columns, as in student(sid).";
        var name = IsName(Current) ? Advance() : throw Unexpected("a relation", Remedy);
        if (Declared.Find(name.Text) is not { } relation)
        {
            Diagnostics.UnknownRelation(name.Span, name.Text, [.. relations.Select(one => one.Name)]);
            throw GiveUp();
        }

        Expect("(", Remedy);
        var heading = Heading.Of(relation);
        var places = ParseList(() => heading.Find(ParseColumn(), Diagnostics) ?? throw GiveUp());
        Expect(")", Remedy);
        Heading.CheckDistinct([.. places.Select(place => relation.Columns[place])], From(name), Diagnostics);
        return new Key(relation.Name, places);
    }
}
