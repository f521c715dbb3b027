using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.Postgres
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
                    Name = table.Column<string>(type: "character varying(36)", maxLength: 36, nullable: false),
                    RecordId = table.Column<long>(type: "bigint", nullable: false),
                    SentName = table.Column<string>(type: "text", nullable: false),
                    SentAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    SentBy = table.Column<string>(type: "text", nullable: false),
                    IsErased = table.Column<bool>(type: "boolean", nullable: false),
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
                    FileName = table.Column<string>(type: "character varying(36)", maxLength: 36, nullable: false),
                    Size = table.Column<int>(type: "integer", nullable: false),
                    Number = table.Column<int>(type: "integer", nullable: false),
                    Hash = table.Column<long>(type: "bigint", nullable: false),
                    Content = table.Column<byte[]>(type: "bytea", nullable: false)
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
