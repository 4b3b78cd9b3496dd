using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Insolation.Build;

/// <summary>Implements the interfaces in Commands/Parameters for each partial class that lists them, attributes and all.</summary>
/// <remarks>
/// PowerShell finds parameters only on a cmdlet's class and its bases, and no one line of bases suits every cmdlet.
/// A parameter that the class or a base declares is left alone, which is how a cmdlet gives one another position or alias.
/// </remarks>
[Generator]
public sealed class ParameterGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<(string Name, string Source)> parts = context.SyntaxProvider.CreateSyntaxProvider(
            (node, _) => node is ClassDeclarationSyntax { BaseList: not null } type && type.Modifiers.Any(SyntaxKind.PartialKeyword),
            (found, stop) => PartOf((INamedTypeSymbol)found.SemanticModel.GetDeclaredSymbol(found.Node, stop)!));
        context.RegisterSourceOutput(parts, (output, part) => output.AddSource($"{part.Name}.g.cs", part.Source));
    }

    private static (string Name, string Source) PartOf(INamedTypeSymbol cmdlet)
    {
        PropertyDeclarationSyntax[] missing =
        [
            .. from shared in cmdlet.AllInterfaces.Except<INamedTypeSymbol>(cmdlet.BaseType!.AllInterfaces, SymbolEqualityComparer.Default)
               from parameter in shared.GetMembers().OfType<IPropertySymbol>()
               where cmdlet.FindImplementationForInterfaceMember(parameter) is null
               select (PropertyDeclarationSyntax)parameter.DeclaringSyntaxReferences[0].GetSyntax(),
        ];

        IEnumerable<UsingDirectiveSyntax> usings = missing.SelectMany(parameter => parameter.SyntaxTree.GetCompilationUnitRoot().Usings);
        StringBuilder source = new("#nullable enable\n");
        foreach (string directive in usings.Select(each => each.ToString()).Distinct())
            source.AppendLine(directive);
        source.AppendLine($"namespace {cmdlet.ContainingNamespace};\npartial class {cmdlet.Name}\n{{");
        foreach (PropertyDeclarationSyntax parameter in missing)
            source.AppendLine(Implement(parameter));
        return (cmdlet.Name, source.AppendLine("}").ToString());
    }

    /// <summary>An interface cannot give a property its first value, so PSDefaultValue does.</summary>
    private static string Implement(PropertyDeclarationSyntax parameter)
    {
        ExpressionSyntax? initial = parameter.AttributeLists.SelectMany(list => list.Attributes)
            .FirstOrDefault(attribute => attribute.Name.ToString() == "PSDefaultValue")?.ArgumentList?.Arguments[0].Expression;
        string property = $"    {parameter.AttributeLists}\n    public {parameter.Type} {parameter.Identifier} {{ get; set; }}";
        return initial is null ? property : $"{property} = {initial};";
    }
}
