using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Kleene.Site.Api;

/// <summary>A public type or member. Its signature has the full names of types.</summary>
internal sealed record Declaration(string Name, string Signature, XElement Comment);

/// <summary>A public type, under the name that the compiler's XML has for it.</summary>
internal sealed record ApiType(string Id, string Namespace, Declaration Head, IReadOnlyList<Declaration> Members);

/// <summary>
/// Joins the <c>PublicAPI</c> files, which say what is public and give its signature, with the compiler's XML, which
/// has the comments. A native build has no reflection to ask.
/// </summary>
internal sealed partial class ApiReader
{
    private readonly Dictionary<string, XElement> comments;
    private readonly HashSet<string> types;
    private readonly ILookup<string, Match> members;

    public ApiReader(IEnumerable<string> listings, IEnumerable<string> documentation)
    {
        comments = documentation.SelectMany(xml => XDocument.Parse(xml, LoadOptions.PreserveWhitespace).Descendants())
            .Where(element => element.Name == "member")
            .DistinctBy(KeyOf)
            .ToDictionary(KeyOf);
        string[] lines = [.. listings.SelectMany(text => text.Split('\n')).Select(line => line.Trim().TrimStart('~'))];
        var isMember = lines.Where(line => line is [not ('#' or '*'), ..])
            .Except(lines.Where(line => line is ['*', ..]).Select(line => line["*REMOVED*".Length..]))
            .ToLookup(line => line.Contains(" -> "));
        types = [.. isMember[false].Where(type => comments.ContainsKey(ApiKeys.OfType(type)))];
        members = isMember[true].Select(line => MemberLine().Match(line)).ToLookup(line => line.Groups["type"].Value);

        static string KeyOf(XElement member) => ApiKeys.OfId(member.Attribute("name")!.Value);
    }

    public IEnumerable<ApiType> Types => types.Order(StringComparer.Ordinal).Select(Read);

    private static string Qualifier(string name) => name[..name.LastIndexOf('.')];

    private static string Part(Match line, string name) => line.Groups[name].Value;

    /// <summary>What tells a member from the others of its type.</summary>
    private static string KeyOf(Match line) => ApiKeys.OfMember(Part(line, "name"), Part(line, "parameters"));

    private static string Signature(IGrouping<string, Match> lines)
    {
        var line = lines.First();
        string head = Part(line, "name") + Part(line, "parameters") + Part(line, "value");
        string accessors = string.Concat(lines.SelectMany(one => one.Groups["accessor"].Captures, (_, a) => $"{a}; "));
        return Part(line, "modifiers") + (head.Contains("plicit operator") ? "" : $"{Part(line, "result")} ") + head
            + (accessors == "" ? "" : $" {{ {accessors}}}");
    }

    private string NamespaceOf(string type) => types.Contains(type) ? NamespaceOf(Qualifier(type)) : type;

    /// <summary>Neither file gives a base type, but a record that has one seals its comparison with it.</summary>
    private string? BaseOf(string type) => members[type]
        .Where(line => Part(line, "name") == "Equals" && Part(line, "modifiers") == "override sealed ")
        .Select(line => Part(line, "parameters")[1..^"? other)".Length])
        .FirstOrDefault();

    /// <summary>The build wants a comment on all that is public, so a member without one is the compiler's.</summary>
    private ApiType Read(string type)
    {
        string id = ApiKeys.OfType(type);
        string name = type[(NamespaceOf(type).Length + 1)..];
        var comment = comments[id];
        bool isEnum = members[type].Any(line => Part(line, "value") != "" && Part(line, "modifiers") == "");
        bool isRecord = members[type].Any(line => Part(line, "name") is "<Clone>$" or "Deconstruct");
        string head = (isEnum ? "enum " : isRecord ? "record " : "") + name;
        List<Declaration> written = [];
        foreach (var lines in members[type].OrderBy(line => Part(line, "name"), StringComparer.Ordinal).GroupBy(KeyOf))
        {
            var (member, parameters) = (Part(lines.First(), "name"), Part(lines.First(), "parameters"));
            bool isConstructor = name.Split('.')[^1].Split('<')[0] == member;
            string key = isConstructor ? ApiKeys.OfMember("#ctor", parameters) : lines.Key;
            if (comments.GetValueOrDefault($"{id}.{key}") is not { } own)
            {
                // A delegate is its method Invoke.
                head = member == "Invoke" ? $"delegate {Part(lines.First(), "result")} {name}{parameters}" : head;
            }
            else if (isConstructor && own.Value == comment.Value)
            {
                head += parameters;
            }
            else if (!comment.Elements("param").Any(positional => positional.Attribute("name")?.Value == member))
            {
                string signature = isConstructor || isEnum ? member + parameters : Signature(lines);
                written.Add(new Declaration(member, signature, Inherited(own, type, member)));
            }
        }

        head += BaseOf(type) is { } parent ? $" : {parent}" : "";
        return new ApiType(id, NamespaceOf(type), new Declaration(name, head, Inherited(comment, type, "")), written);
    }

    private IEnumerable<string> Ancestors(string type) => types
        .Where(other => BaseOf(type) is { } parent && ApiKeys.OfType(other) == ApiKeys.OfType(parent))
        .SelectMany(parent => Ancestors(parent).Prepend(parent));

    /// <summary>A bare <c>inheritdoc</c> points to a base record, or else to the one member it can override.</summary>
    private XElement Inherited(XElement comment, string type, string member)
    {
        if (comment.Element("inheritdoc") is not { } pointer)
        {
            return comment;
        }

        var overridable =
            from other in BaseOf(type) is null ? types : Ancestors(type)
            from line in members[other]
            where Part(line, "modifiers") is "abstract " or "virtual " && Part(line, "name") == member
            select $"{ApiKeys.OfType(other)}.{KeyOf(line)}";
        string key = pointer.Attribute("cref") is { } named ? ApiKeys.OfId(named.Value)
            : overridable.Distinct().Where(comments.ContainsKey).ToList() is [var only] ? only
            : "";
        var source = comments.GetValueOrDefault(key)?.Elements().Where(part => comment.Element(part.Name) is null);
        return new XElement("member", source, comment.Elements().Where(part => part != pointer));
    }

    // As in "static Kleene.Core.Limits.Default.get -> Kleene.Core.Limits!".
    [GeneratedRegex("""
        ^(?<modifiers>([a-z]+\ )*) (?<type>(\w+(<[\w, ]+>)?\.)*?\w+(<[\w, ]+>)?)
        \.(?<name>\w*\ ?operator\ [^(]+ | <Clone>\$ | \w+(<[\w, ]+>)?) (?<parameters>\(.*\) | \[.*\])?
        (\.(?<accessor>get|set|init))? (?<value>\ =\ .*)? \ ->\ (?<result>.*)$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex MemberLine();
}
