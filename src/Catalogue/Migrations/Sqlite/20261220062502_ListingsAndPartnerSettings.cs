using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Filmgate.Catalogue.Migrations.Sqlite
{
    /// <inheritdoc />
    partial class ListingsAndPartnerSettings : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "Authorities",
                table: "Partners",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Formats",
                table: "Partners",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "FullAt",
                table: "Partners",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "FullDays",
                table: "Partners",
                type: "INTEGER",
                nullable: false,
                defaultValue: 30);

            migrationBuilder.AddColumn<string>(
                name: "Habits",
                table: "Partners",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Headers",
                table: "Partners",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "ListedAt",
                table: "Partners",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Proxy",
                table: "Partners",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "ProxySecret",
                table: "Partners",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "UnreadLists",
                table: "Partners",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "Listings",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false),
                    SourceId = table.Column<int>(type: "INTEGER", nullable: false),
                    Identifier = table.Column<string>(type: "TEXT", maxLength: 800, nullable: false),
                    Prefix = table.Column<string>(type: "TEXT", nullable: false),
                    Datestamp = table.Column<DateTime>(type: "TEXT", nullable: true),
                    State = table.Column<int>(type: "INTEGER", nullable: false),
                    SeenRun = table.Column<long>(type: "INTEGER", nullable: false),
                    TriedRun = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Listings", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Listings_Sources_SourceId",
                        column: x => x.SourceId,
                        principalTable: "Sources",
                        principalColumn: "Id");
                });

            migrationBuilder.CreateIndex(
                name: "IX_Listings_SourceId_Identifier",
                table: "Listings",
                columns: new[] { "SourceId", "Identifier" },
                unique: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Listings");

            migrationBuilder.DropColumn(
                name: "Authorities",
                table: "Partners");

            migrationBuilder.DropColumn(
                name: "Formats",
                table: "Partners");

            migrationBuilder.DropColumn(
                name: "FullAt",
                table: "Partners");

            migrationBuilder.DropColumn(
                name: "FullDays",
                table: "Partners");

            migrationBuilder.DropColumn(
                name: "Habits",
                table: "Partners");

            migrationBuilder.DropColumn(
                name: "Headers",
                table: "Partners");

            migrationBuilder.DropColumn(
                name: "ListedAt",
                table: "Partners");

            migrationBuilder.DropColumn(
                name: "Proxy",
                table: "Partners");

            migrationBuilder.DropColumn(
                name: "ProxySecret",
                table: "Partners");

            migrationBuilder.DropColumn(
                name: "UnreadLists",
                table: "Partners");
        }
    }
}
