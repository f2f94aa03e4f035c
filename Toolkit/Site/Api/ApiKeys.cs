using System.Text.RegularExpressions;

namespace Kleene.Site.Api;

/// <summary>
/// One name for a declaration, from its C# signature or from its id in the compiler's XML. Of the parameters it keeps
/// what both spell out: the named types, the commas and the arrays.
/// </summary>
internal static partial class ApiKeys
{
    /// <summary>Each of the XML's words for something, then that of C#.</summary>
    private static readonly Dictionary<string, string> InCSharp = (
        "System.Boolean bool System.Byte byte System.Char char System.Decimal decimal System.Double double "
        + "System.Int32 int System.Int64 long System.UInt32 uint System.UInt64 ulong System.Object object "
        + "System.String string Item this op_Implicit implicit op_Explicit explicit op_Equality == op_Inequality != "
        + "op_BitwiseAnd & op_BitwiseOr | op_ExclusiveOr ^ op_LogicalNot ! op_OnesComplement ~ op_Addition + "
        + "op_Subtraction - op_UnaryNegation - op_Multiply * op_Division / op_Modulus % op_LeftShift << "
        + "op_RightShift >> op_LessThan < op_GreaterThan > op_LessThanOrEqual <= op_GreaterThanOrEqual >=")
        .Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary><c>Law&lt;A, B&gt;</c> is <c>Law`2</c>.</summary>
    public static string OfType(string name) => TypeParameters().Replace(name, list => $"`{list.Value.Count(',') + 1}");

    public static string OfMember(string name, string parameters)
    {
        string word = name.Split(' ') switch
        {
            ["operator", var symbol] => symbol,
            var words => OfType(words[0] is "implicit" or "explicit" ? words[0] : name).Replace("``", "`"),
        };
        var pieces = Piece().Matches(DefaultValue().Replace(parameters, "").TrimStart('['))
            .Select(piece => InCSharp.GetValueOrDefault(piece.Value, piece.Value))
            .Where(piece => piece is not ("System.Nullable" or "System.ValueTuple"));
        return $"{InCSharp.GetValueOrDefault(word, word)}({string.Join(' ', pieces)})";
    }

    /// <summary>For an id such as <c>M:Kleene.Core.Answer.SameAs(Kleene.Core.Answer)</c>.</summary>
    public static string OfId(string id)
    {
        string[] parts = id[2..].Split('(', ')');
        int dot = parts[0].LastIndexOf('.') + 1;
        return id[0] == 'T' ? parts[0] : parts[0][..dot] + OfMember(parts[0][dot..], parts.ElementAtOrDefault(1) ?? "");
    }

    [GeneratedRegex(@"<[\w.!?, ]+>")]
    private static partial Regex TypeParameters();

    [GeneratedRegex(""" = ("(\\.|[^"])*"|'(\\.|[^'])'|[^,()]*(\([^)]*\))?)""")]
    private static partial Regex DefaultValue();

    [GeneratedRegex(@"\w*(\.\w+)+|\b(bool|byte|char|decimal|double|u?int|u?long|object|string)\b|[,\[]")]
    private static partial Regex Piece();
}
