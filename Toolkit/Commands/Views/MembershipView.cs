using System.Text.Json;
using Kleene.Core;

namespace Kleene.Commands.Views;

/// <summary>
/// Shows the fragments that a text is in, and then each obstacle once, with all that it keeps the text out of.
/// </summary>
internal static class MembershipView
{
    public static void Show(Invocation invocation, IReadOnlyList<Membership> memberships)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteMembers(json, memberships));
            return;
        }

        invocation.WriteLine($"in: {Names(memberships.Where(membership => membership.Holds))}");
        foreach (var group in memberships.GroupBy(membership => membership.Obstacle))
        {
            if (group.Key is var (span, reason))
            {
                invocation.WriteLine($"\nnot in: {Names(group)}");
                invocation.WriteLine(span.Source is null ? $"  {reason}" : $"  {span}: {reason}");
                invocation.Write(DiagnosticPrinter.Excerpt(span));
            }
        }
    }

    private static string Names(IEnumerable<Membership> memberships) =>
        string.Join(", ", memberships.Select(membership => membership.Fragment));

    public static void WriteMembers(Utf8JsonWriter json, IReadOnlyList<Membership> memberships)
    {
        json.WriteObjects("fragments", memberships, membership =>
        {
            json.WriteString("name", membership.Fragment);
            json.WriteBoolean("holds", membership.Holds);
            if (membership.Obstacle is var (span, reason))
            {
                json.WriteString("reason", reason);
                json.WriteString("text", span.Text);
                json.WriteNumber("line", span.Line);
                json.WriteNumber("column", span.Column);
            }
        });
    }
}
