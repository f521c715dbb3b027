using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.SqlServer
{
    /// <inheritdoc />
    partial class Offers : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateTime>(
                name: "AllOfferedUntil",
                table: "Formats",
                type: "datetime2",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "HasNeeds",
                table: "Formats",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "Judgements",
                columns: table => new
                {
                    Id = table.Column<int>(type: "int", nullable: false),
                    Repository = table.Column<string>(type: "nvarchar(100)", maxLength: 100, nullable: false, collation: "Latin1_General_100_BIN2"),
                    Subject = table.Column<string>(type: "nvarchar(100)", maxLength: 100, nullable: false, collation: "Latin1_General_100_BIN2"),
                    Rules = table.Column<string>(type: "nvarchar(max)", nullable: false),
                    RulesAt = table.Column<DateTime>(type: "datetime2", nullable: false),
                    Position = table.Column<long>(type: "bigint", nullable: false),
                    RoundEnd = table.Column<long>(type: "bigint", nullable: false),
                    Revision = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Judgements", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Offers",
                columns: table => new
                {
                    JudgementId = table.Column<int>(type: "int", nullable: false),
                    ItemId = table.Column<long>(type: "bigint", nullable: false),
                    Sequence = table.Column<long>(type: "bigint", nullable: false),
                    IsOffered = table.Column<bool>(type: "bit", nullable: false),
                    IsRedated = table.Column<bool>(type: "bit", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Offers", x => new { x.JudgementId, x.ItemId });
                    table.ForeignKey(
                        name: "FK_Offers_Judgements_JudgementId",
                        column: x => x.JudgementId,
                        principalTable: "Judgements",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateTable(
                name: "Readiness",
                columns: table => new
                {
                    JudgementId = table.Column<int>(type: "int", nullable: false),
                    ItemId = table.Column<long>(type: "bigint", nullable: false),
                    Gaps = table.Column<string>(type: "nvarchar(800)", maxLength: 800, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Readiness", x => new { x.JudgementId, x.ItemId });
                    table.ForeignKey(
                        name: "FK_Readiness_Judgements_JudgementId",
                        column: x => x.JudgementId,
                        principalTable: "Judgements",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateIndex(
                name: "IX_Judgements_Repository_Subject",
                table: "Judgements",
                columns: new[] { "Repository", "Subject" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Offers_JudgementId_Sequence",
                table: "Offers",
                columns: new[] { "JudgementId", "Sequence" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Offers");

            migrationBuilder.DropTable(
                name: "Readiness");

            migrationBuilder.DropTable(
                name: "Judgements");

            migrationBuilder.DropColumn(
                name: "AllOfferedUntil",
                table: "Formats");

            migrationBuilder.DropColumn(
                name: "HasNeeds",
                table: "Formats");
        }
    }
}
