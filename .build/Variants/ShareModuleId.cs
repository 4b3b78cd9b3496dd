// Copies a variant of an assembly, and gives the copy the module id of the portable build.
// The runtime refuses a second assembly of one name unless their ids match. So without this, a script that imports the module and
// then loads bin/net8.0/Insolation.Core.dll by its path would fail.
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

if (args is not [string portablePath, string variantPath, string copyPath])
    throw new ArgumentException("Give the portable assembly, its variant, and where to put the copy.");

byte[] portable = File.ReadAllBytes(portablePath), variant = File.ReadAllBytes(variantPath);
ModuleId(portable).CopyTo(ModuleId(variant));
Directory.CreateDirectory(Path.GetDirectoryName(copyPath)!);
File.WriteAllBytes(copyPath, variant);

static Span<byte> ModuleId(byte[] assembly)
{
    const int GuidSize = 16;
    using var image = new PEReader(new MemoryStream(assembly));
    MetadataReader metadata = image.GetMetadataReader();
    int heap = image.PEHeaders.MetadataStartOffset + metadata.GetHeapMetadataOffset(HeapIndex.Guid);
    int numberFromOne = MetadataTokens.GetHeapOffset(metadata.GetModuleDefinition().Mvid);
    return assembly.AsSpan(heap + (numberFromOne - 1) * GuidSize, GuidSize);
}
