using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.SqlServer
{
    /// <inheritdoc />
    partial class Files : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "Files",
                columns: table => new
                {
                    Name = table.Column<string>(type: "nvarchar(36)", maxLength: 36, nullable: false, collation: "Latin1_General_100_BIN2"),
                    RecordId = table.Column<long>(type: "bigint", nullable: false),
                    SentName = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    SentAt = table.Column<DateTime>(type: "datetime2", nullable: false),
                    SentBy = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    IsErased = table.Column<bool>(type: "bit", nullable: false),
                    WholeLength = table.Column<long>(type: "bigint", nullable: false),
                    MediumLength = table.Column<long>(type: "bigint", nullable: false),
                    SmallLength = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Files", x => x.Name);
                    table.ForeignKey(
                        name: "FK_Files_Records_RecordId",
                        column: x => x.RecordId,
                        principalTable: "Records",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateTable(
                name: "FilePieces",
                columns: table => new
                {
                    FileName = table.Column<string>(type: "nvarchar(36)", maxLength: 36, nullable: false, collation: "Latin1_General_100_BIN2"),
                    Size = table.Column<int>(type: "int", nullable: false),
                    Number = table.Column<int>(type: "int", nullable: false),
                    Hash = table.Column<long>(type: "bigint", nullable: false),
                    Content = table.Column<byte[]>(type: "varbinary(max)", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FilePieces", x => new { x.FileName, x.Size, x.Number });
                    table.ForeignKey(
                        name: "FK_FilePieces_Files_FileName",
                        column: x => x.FileName,
                        principalTable: "Files",
                        principalColumn: "Name");
                });

            migrationBuilder.CreateIndex(
                name: "IX_Files_RecordId",
                table: "Files",
                column: "RecordId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "FilePieces");

            migrationBuilder.DropTable(
                name: "Files");
        }
    }
}
